package dev.brink.ui.gallery;

import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import dev.brink.render.Picture;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Keeps pictures of one size between sittings, so that each example is solved for the gallery only once. */
record PictureStore(Path folder, int width, int height) {
    /** None where the model has changed, or the file is missing or fails its checksum. */
    Optional<Picture> load(Model model) {
        int size = Integer.BYTES * width * height;
        try (InputStream file = Files.newInputStream(fileOf(model));
                InputStream in = new GZIPInputStream(file)) {
            byte[] bytes = in.readNBytes(size + 1);
            if (bytes.length != size) {
                return Optional.empty();
            }
            int[] argb = new int[width * height];
            ByteBuffer.wrap(bytes).asIntBuffer().get(argb);
            return Optional.of(new Picture(width, height, argb));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    void save(Model model, Picture picture) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * picture.argb().length);
        bytes.asIntBuffer().put(picture.argb());
        try {
            Files.createDirectories(folder);
            try (OutputStream file = Files.newOutputStream(fileOf(model));
                    OutputStream out = new GZIPOutputStream(file)) {
                out.write(bytes.array());
            }
        } catch (IOException e) {
            // With a read-only home folder, the picture is made again next time.
        }
    }

    private Path fileOf(Model model) {
        String subject = PictureStore.class.getPackage().getImplementationVersion() + ModelFile.format(model);
        return folder.resolve(UUID.nameUUIDFromBytes(subject.getBytes(StandardCharsets.UTF_8)) + ".argb.gz");
    }
}
