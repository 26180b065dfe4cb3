package dev.brink.io.saved;

import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Result;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Adds a run to a new result file, piece by piece. After any piece, the file can be opened. */
final class ResultWriter implements Closeable {
    private final ChunkFile file;
    private final Encoder encoder;
    private final Decoder decoder;

    ResultWriter(Path path, Origin origin, Model model) throws IOException {
        file = ChunkFile.create(path);
        encoder = new Encoder(file);
        decoder = new Decoder(file);
        encoder.write(Chunk.ORIGIN, origin);
        file.append(Chunk.MODEL, ModelFile.format(model).getBytes(StandardCharsets.UTF_8));
    }

    Chunk add(Outline outline) throws IOException {
        return encoder.share(outline);
    }

    /** Gives back the same frame, but with its arrays left in the file. */
    Frame add(Frame frame) throws IOException {
        decoder.remember(encoder.share(frame.mesh()), frame.mesh());
        Chunk chunk = encoder.share(frame);
        Frame stored = decoder.read(chunk, Frame.class);
        encoder.remember(stored, chunk);
        return stored;
    }

    Chunk finish(Result result) throws IOException {
        return encoder.write(Chunk.RESULT, result);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
