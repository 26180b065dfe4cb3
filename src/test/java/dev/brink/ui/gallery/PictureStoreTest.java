package dev.brink.ui.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.model.Model;
import dev.brink.render.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureStoreTest {
    private final Model roof = Examples.open("hinged-roof").model();
    private final Picture picture = new Picture(20, 10, new Random(1).ints(200).toArray());

    @TempDir
    Path folder;

    @Test
    void aPictureComesBackOnlyForItsOwnModelAndSize() {
        PictureStore store = new PictureStore(folder.resolve("new"), 20, 10);
        store.save(roof, picture);
        assertThat(store.load(roof).orElseThrow().argb()).isEqualTo(picture.argb());
        assertThat(store.load(ModelEdits.setParameter(roof, "t", "6"))).isEmpty();
        assertThat(new PictureStore(store.folder(), 10, 10).load(roof)).isEmpty();
    }

    @Test
    void aFileCutShortAnywhereIsPassedOver() throws IOException {
        PictureStore store = new PictureStore(folder, 20, 10);
        store.save(roof, picture);
        try (Stream<Path> files = Files.list(folder)) {
            Path file = files.findFirst().orElseThrow();
            byte[] whole = Files.readAllBytes(file);
            for (int length = whole.length - 1; length >= 0; length -= 37) {
                Files.write(file, Arrays.copyOf(whole, length));
                assertThat(store.load(roof)).isEmpty();
            }
        }
    }
}
