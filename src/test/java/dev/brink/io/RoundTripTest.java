package dev.brink.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.model.Model;
import dev.brink.model.Validator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            " ",
            "  ",
            "\n",
            "\r",
            "\t",
            ":",
            ": ",
            "#",
            " #",
            "-",
            "- ",
            "'",
            "\"",
            "\\",
            ",",
            "[",
            "]",
            "{",
            "}",
            "&a",
            "*a",
            "!",
            "|",
            ">",
            "%",
            "@",
            "`",
            "?",
            "~",
            "null",
            "no",
            "1e3",
            "010",
            "1:30",
            "2001-01-01",
            "---",
            "...",
            "<<",
            "=",
            "φ",
            "İ",
            "😀",
            "\u0000",
            "\u001b",
            "\u007f",
            "\u0085",
            "\u00a0",
            "\u2028",
            "\ufeff",
            "\uffff",
            "word ".repeat(30));

    static List<String> examples() {
        return Examples.names();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsValidAndSurvivesSaving(String name) {
        Model model = Examples.open(name).model();
        assertThat(Validator.check(model)).isEmpty();
        assertThat(Examples.summary(model)).endsWith(".").doesNotContain("\n");
        assertSurvives(model);
    }

    @Test
    void everyExampleFileIsListed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("resources/examples"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(ModelFile.EXTENSION)))
                    .containsExactlyInAnyOrderElementsOf(examples().stream()
                            .map(name -> name + ModelFile.EXTENSION)
                            .toList());
        }
    }

    @Test
    void everyKeySurvivesSavingInTheAuthorsOrder(@TempDir Path folder) throws IOException {
        Model model = Samples.everyKey();
        Path file = folder.resolve("a model.brink.yaml");
        ModelFile.write(model, file);
        assertThat(Files.readString(file)).startsWith("brink: 1\n");
        assertThat(Samples.properties(ModelFile.read(file).model())).isEqualTo(Samples.properties(model));
        assertSurvives(model);
    }

    @Test
    void oneChangeIsOneLineOfDiff() {
        Model model = Samples.everyKey();
        List<String> before = ModelFile.format(model).lines().toList();
        assertThat(ModelFile.format(ModelEdits.setParameter(model, "span", "5"))
                        .lines()
                        .filter(line -> !before.contains(line)))
                .containsExactly("  span: 5");
    }

    @Test
    void anyTextSurvivesSaving() {
        Random random = new Random(1);
        for (int trial = 0; trial < 600; trial++) {
            String text = random.ints(1 + random.nextInt(5), 0, AWKWARD.size())
                    .mapToObj(AWKWARD::get)
                    .collect(Collectors.joining());
            Tree scalar = new Tree.Scalar(text);
            Tree parameter = new Tree.Mapping(
                    Map.of("value", scalar, "description", scalar, "choices", new Tree.Sequence(List.of(scalar))));
            assertSurvives(Binder.model(new Tree.Mapping(
                    Map.of("title", scalar, "parameters", new Tree.Mapping(Map.of("no", parameter, "bare", scalar))))));
        }
    }

    @Test
    void charactersOfTwoCodeUnitsSurviveWhereverTheyFall() {
        for (String start : List.of("", "a")) {
            String notes = start + "😀".repeat(3000);
            assertThat(ModelFile.parse("brink: 1\nnotes: " + notes).model().notes())
                    .isEqualTo(notes);
            assertSurvives(ModelEdits.set(ModelEdits.blank(), "notes", notes));
        }
    }

    private static void assertSurvives(Model model) {
        String text = ModelFile.format(model);
        Model again = ModelFile.parse(TextFiles.decode(text.getBytes(StandardCharsets.UTF_8)))
                .model();
        assertThat(again).as(text).isEqualTo(model);
        assertThat(ModelFile.format(again)).isEqualTo(text);
    }
}
