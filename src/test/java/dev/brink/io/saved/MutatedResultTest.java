package dev.brink.io.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.export.Format;
import dev.brink.io.Vtu;
import dev.brink.model.InvalidModelException;
import dev.brink.render.figure.Figures;
import dev.brink.render.figure.Look;
import dev.brink.render.figure.Size;
import dev.brink.render.plot.Plotted;
import dev.brink.result.Status;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a result file, it opens as something that can be exported, or is refused with a cause. */
class MutatedResultTest {
    private static final Path FROZEN = Path.of("src/test/resources/results/format-1.brink-result");
    private static final Pattern VALUE = Pattern.compile("(?<=[:,\\[])(-?[0-9.]+|\"[^\"]*\"(?!:)|true|false)");
    private static final List<String> ODD =
            List.of("-1", "0", "1", "9", "1e9", "1e999", "[]", "{}", "\"\"", "null", "true", "\"NaN\"", "16");

    @TempDir
    Path folder;

    @Test
    void damageThatAChecksumCatchesNeverLeavesAnAnswer() throws IOException {
        byte[] whole = Files.readAllBytes(FROZEN);
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
            attempt(Files.write(folder.resolve("run"), bytes), solved -> {
                assertThat(solved.result().status()).isEqualTo(Status.INCOMPLETE);
                assertThat(solved.result().warnings())
                        .singleElement()
                        .asString()
                        .contains("at byte");
            });
        }
    }

    @Test
    void contentsThatAreWrongUnderASoundChecksumAreRefusedOrHarmless() throws IOException {
        List<Map.Entry<String, byte[]>> chunks = new ArrayList<>();
        try (ChunkFile frozen = ChunkFile.open(FROZEN)) {
            for (Chunk chunk = frozen.tagged(Chunk.ORIGIN).get(0);
                    chunk != null;
                    chunk = frozen.at(chunk.end()).orElse(null)) {
                chunks.add(Map.entry(chunk.tag(), frozen.contents(chunk)));
            }
        }
        Random random = new Random(2);
        int opened = 0;
        for (int trial = 0; trial < 500; trial++) {
            Path path = folder.resolve("run" + trial);
            boolean ofJson = trial % 4 > 0;
            List<Map.Entry<String, byte[]>> targets = chunks.stream()
                    .filter(chunk -> chunk.getValue().length > 0 && (chunk.getValue()[0] == '{') == ofJson)
                    .toList();
            byte[] target = targets.get(random.nextInt(targets.size())).getValue();
            try (ChunkFile file = ChunkFile.create(path)) {
                for (var chunk : chunks) {
                    byte[] contents = chunk.getValue();
                    file.append(chunk.getKey(), contents != target ? contents : mutated(contents, ofJson, random));
                }
            }
            opened += attempt(path, this::export) ? 1 : 0;
        }
        assertThat(opened).isBetween(50, 450);
    }

    @Test
    void theLimitsAreNamed() throws IOException {
        Path path = folder.resolve("run");
        try (ChunkFile file = ChunkFile.create(path)) {
            file.append(Chunk.ORIGIN, "[".repeat(100_000).getBytes(StandardCharsets.UTF_8));
        }
        assertThatThrownBy(() -> ResultFile.open(path)).hasMessageContaining("over 64 deep");
        FlatMesh huge = new FlatMesh(new double[0], new int[2_000_001], new int[0], Map.of());
        assertThatThrownBy(huge::toMesh).hasMessageContaining("2 million");
        assertThatThrownBy(() -> ChunkFile.allocate(Integer.MAX_VALUE)).hasMessageContaining("256 MB");
    }

    /** The length stays the same, so that the offsets of later chunks still hold. */
    private static byte[] mutated(byte[] contents, boolean json, Random random) {
        byte[] bytes = contents.clone();
        if (!json) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            return bytes;
        }
        List<MatchResult> values = VALUE.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .results()
                .toList();
        MatchResult value = values.get(random.nextInt(values.size()));
        List<String> fitting = ODD.stream()
                .filter(odd -> odd.length() <= value.group().length())
                .toList();
        byte[] odd = fitting.get(random.nextInt(fitting.size())).getBytes(StandardCharsets.UTF_8);
        Arrays.fill(bytes, value.start(), value.end(), (byte) ' ');
        System.arraycopy(odd, 0, bytes, value.start(), odd.length);
        return bytes;
    }

    private void export(Solved solved) {
        Figures figures = new Figures(solved.result());
        Look look = Look.usual(solved.result().outline().motion(), "");
        solved.result().frames().forEach(frame -> {
            assertThat(figures.svg(figures.scenery(frame, look), look, 60, 40)).endsWith("</svg>\n");
            assertThat(Vtu.of(solved.result().outline(), frame).toList()).isNotEmpty();
        });
        solved.result()
                .outline()
                .charts()
                .forEach(chart -> assertThat(figures.svg(
                                new Plotted(chart, solved.result().frames(), List.of()), new Size(300, 200)))
                        .endsWith("</svg>\n"));
        assertThat(Format.record(solved).has("status")).isTrue();
    }

    private static boolean attempt(Path path, Consumer<Solved> use) throws IOException {
        try (ResultFile file = ResultFile.open(path)) {
            use.accept(file.solved());
            return true;
        } catch (InvalidModelException e) {
            assertThat(e.getMessage()).containsPattern("at byte|its model|format|does not start");
            return false;
        }
    }
}
