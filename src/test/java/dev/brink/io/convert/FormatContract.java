package dev.brink.io.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.brink.analysis.Analyses;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.io.foreign.Imported;
import dev.brink.io.foreign.Source;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Validator;
import dev.brink.numeric.Cancellation;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every reader must do, whatever it is given. */
abstract class FormatContract {
    private static final List<String> STRAY = List.of(
            "0",
            "-1",
            "1",
            "3",
            "2147483647",
            "99999999999",
            "1e308",
            "1e-320",
            "NaN",
            "",
            "x",
            ",",
            "\"",
            "*",
            "\n",
            "0,5");

    /** With the point. */
    abstract String extension();

    /** A strip of so many unit squares, or of twice as many triangles, in a group named "plaque". */
    abstract String strip(int squares);

    /** Sound files that use all that the reader knows. */
    abstract Stream<byte[]> samples();

    /** Files whose few bytes call for more than the limits allow. */
    abstract Stream<byte[]> boasts();

    Imported read(byte[] bytes) {
        return Imports.read(new Source(Path.of("sample" + extension()), bytes));
    }

    Imported read(String text) {
        return read(bytes(text));
    }

    StoredMesh mesh(String text) {
        return read(text).model().mesh();
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(k -> row.apply(k) + "\n").collect(Collectors.joining());
    }

    static double area(Model model) {
        return Analyses.preview(model, new Cancellation()).mesh().area();
    }

    /** The file must be refused with these words, at the first line that has some others. */
    void assertRefused(String text, String onLine, String words) {
        int line = (int) text.substring(0, text.indexOf(onLine) + 1).lines().count();
        assertThatThrownBy(() -> read(text)).isInstanceOfSatisfying(InvalidModelException.class, fault -> {
            assertThat(fault).hasMessageContaining(words);
            assertThat(fault.problems().get(0).line()).as(fault.getMessage()).isEqualTo(line);
        });
    }

    @Test
    void aStripHasItsAreaAndItsName() {
        Model model = read(strip(5)).model();
        assertThat(area(model)).isCloseTo(5, within(1e-12));
        assertThat(model.places().keySet()).anyMatch(name -> name.endsWith("plaque"));
    }

    @Test
    void whatIsReadIsValidAndSurvivesSaving() {
        samples().map(sample -> read(sample).model()).forEach(model -> {
            assertThat(Validator.check(model)).isEmpty();
            assertThat(ModelFile.parse(ModelFile.format(model)).model()).isEqualTo(model);
        });
    }

    @Test
    void encodingsAndLineEndsChangeNothing() {
        String text = strip(3).replace("plaque", "épée");
        Model plain = ModelEdits.set(read(text).model(), "notes", "");
        assertThat(plain.places().keySet()).anyMatch(name -> name.endsWith("épée"));
        Stream.of(
                        bytes("\uFEFF" + text),
                        text.getBytes(StandardCharsets.UTF_16),
                        text.getBytes(StandardCharsets.UTF_16LE),
                        text.getBytes(Charset.forName("windows-1252")),
                        bytes(Normalizer.normalize(text, Normalizer.Form.NFD)),
                        bytes(text.replace("\n", "\r\n")),
                        bytes(text.replace("\n", "\r")),
                        bytes(text.replace("\n", "  \n")),
                        bytes(text.stripTrailing()),
                        bytes(text + "\n\n"))
                .forEach(variant -> assertThat(ModelEdits.set(read(variant).model(), "notes", ""))
                        .isEqualTo(plain));
    }

    @Test
    void fortranExponentsAreReadAndDecimalCommasAreNamed() {
        assertThat(read(strip(3).replace("1.0000", "0.1D+1")).model())
                .isEqualTo(read(strip(3)).model());
        assertThatThrownBy(() -> read(strip(3).replace(".0000", ",0000"))).hasMessageContaining("decimal comma");
    }

    @Test
    void limitsAreNamedBeforeTheyAreReached() {
        boasts().forEach(file -> assertThatThrownBy(() -> read(file))
                .isInstanceOf(InvalidModelException.class)
                .hasMessageFindingMatch("limit|counts|there is no"));
    }

    @Test
    void aDamagedFileGivesAModelOrALocatedFault() {
        Random random = new Random(1);
        samples().forEach(sample -> {
            for (int trial = 0; trial < Integer.getInteger("mutations", 300); trial++) {
                byte[] damaged = damage(random.nextBoolean() ? sample : damage(sample, random), random);
                assertThatCode(() -> readAndMesh(damaged))
                        .as(() -> new String(damaged, StandardCharsets.ISO_8859_1))
                        .doesNotThrowAnyException();
            }
        });
    }

    /** Memory that is allocated is counted exactly, where time would depend on the machine. */
    @Test
    void tenTimesTheFileTakesTenTimesTheWork() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        read(strip(2));
        long[] allocated = IntStream.of(300, 3000)
                .mapToObj(squares -> bytes(strip(squares)))
                .mapToLong(file -> {
                    long before = threads.getCurrentThreadAllocatedBytes();
                    read(file);
                    return threads.getCurrentThreadAllocatedBytes() - before;
                })
                .toArray();
        assertThat(allocated[1]).isLessThan(15 * allocated[0]);
    }

    private void readAndMesh(byte[] file) {
        Model model;
        try {
            model = read(file).model();
        } catch (InvalidModelException fault) {
            assertThat(fault.problems())
                    .allMatch(problem -> problem.line() > 0 || problem.message().startsWith("at byte"));
            return;
        }
        try {
            Analyses.preview(model, new Cancellation());
        } catch (InvalidModelException fault) {
            assertThat(fault.problems()).noneMatch(problem -> problem.path().isEmpty());
        }
    }

    private static byte[] damage(byte[] file, Random random) {
        String text = new String(file, StandardCharsets.ISO_8859_1) + "\n";
        int at = random.nextInt(text.length());
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at) + 1;
        Matcher word = Pattern.compile("[-\\w.]+|\\z").matcher(text);
        word.find(at);
        String damaged = switch (random.nextInt(7)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            case 2 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 3 -> text.substring(0, lineEnd) + text.substring(lineStart);
            default ->
                text.substring(0, word.start()) + STRAY.get(random.nextInt(STRAY.size())) + text.substring(word.end());
        };
        return damaged.getBytes(StandardCharsets.ISO_8859_1);
    }
}
