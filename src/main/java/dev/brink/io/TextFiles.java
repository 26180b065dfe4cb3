package dev.brink.io;

import dev.brink.model.InvalidModelException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;

/** The one place where text files are decoded, and where they are written: whole or not at all. */
public final class TextFiles {
    public static final int LARGEST_MB = 256;

    private TextFiles() {}

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark. Other encodings cannot be told apart, so are refused. */
    public static String read(Path file) {
        return decode(bytes(file));
    }

    /** All of a file that is within the limit of size. */
    public static byte[] bytes(Path file) {
        byte[] bytes;
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidModelException("", "this is a folder, not a file");
            }
            int largest = LARGEST_MB << 20;
            try (InputStream stream = Files.newInputStream(file)) {
                // A pipe or a device has no size to ask for.
                bytes = Files.size(file) > largest ? null : stream.readNBytes(largest + 1);
            }
            if (bytes == null || bytes.length > largest) {
                throw new InvalidModelException("", "the file is larger than the limit of " + LARGEST_MB + " MB");
            }
        } catch (IOException e) {
            throw new InvalidModelException("", "cannot be read: " + reason(e));
        }
        return bytes;
    }

    /** As {@link #read} does. */
    public static String decode(byte[] bytes) {
        CharsetDecoder decoder = charset(bytes).newDecoder();
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean malformed = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (malformed) {
            throw new InvalidModelException(
                    "", "this line is not " + decoder.charset() + " text; save the file as UTF-8", (int)
                            (decoded + ".").lines().count());
        }
        return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    private static Charset charset(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean little = bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE);
        return little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    public static void write(Path file, String text) throws IOException {
        write(file, Stream.of(text));
    }

    /** Writes the pieces in turn, as UTF-8. */
    public static void write(Path file, Stream<String> pieces) throws IOException {
        WholeFiles.write(file, draft -> {
            try (Writer writer =
                    new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(draft), StandardCharsets.UTF_8))) {
                for (Iterator<String> piece = pieces.iterator(); piece.hasNext(); ) {
                    writer.write(piece.next());
                }
            }
        });
    }

    /** Why a file could not be read or written, in words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        return String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
    }
}
