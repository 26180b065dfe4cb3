package dev.brink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.model.InvalidModelException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMark(String charset) {
        String text = "title: 30° φ\n";
        assertThat(TextFiles.decode(text.getBytes(Charset.forName(charset)))).isEqualTo(text);
        assertThat(TextFiles.decode(("\uFEFF" + text).getBytes(Charset.forName(charset))))
                .isEqualTo(text);
    }

    @Test
    void refusesToGuessACodePage() {
        assertThatThrownBy(() -> TextFiles.decode("a: 1\nb: 30°\n".getBytes(StandardCharsets.ISO_8859_1)))
                .isInstanceOfSatisfying(
                        InvalidModelException.class,
                        e -> assertThat(e.problems().get(0).text("m"))
                                .startsWith("m:2: ")
                                .contains("save the file as UTF-8"));
    }

    @Test
    void refusesAFileOverTheLimit() throws IOException {
        Path file = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((256L << 20) + 1);
        }
        assertThatThrownBy(() -> TextFiles.read(file)).hasMessageContaining("256 MB");
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheOldFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Stream<String> failing = Stream.of(100_000, -1).map("x"::repeat);
        assertThatThrownBy(() -> TextFiles.write(file, failing)).isInstanceOf(IllegalArgumentException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void replacesOnlyOrdinaryFiles() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        assertThatThrownBy(() -> TextFiles.write(inner, "new")).hasMessageContaining("not an ordinary file");
        assertThat(inner).isDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        TextFiles.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }
}
