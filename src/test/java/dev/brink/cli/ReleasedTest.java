package dev.brink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.brink.io.Examples;
import dev.brink.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts and saved models can count on. The files under {@code released} may be added to, but never changed. */
class ReleasedTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static      | 0 | run scordelis-lo --set n=2
            path        | 0 | run cantilever-shear --set n=4
            buckling    | 0 | run plate-buckling --set n=4
            form        | 0 | run cushion --set n=4
            cases       | 0 | run hypar --analysis checks --set n=4
            collapse    | 0 | run pile --set gap=0.1
            short       | 1 | run strip-footing --set max_elements=10
            safety      | 0 | run slope --analysis safety --set gap=0.1
            reliability | 0 | run footing-reliability --set gap=0.1
            invalid     | 2 | run strip-footing --set phi=95
            info        | 0 | info vertical-cut
            examples    | 0 | examples
            verify      | 0 | verify plastic-strip triangle
            """)
    void everyKeyOfTheJsonKeepsItsPlaceAndType(String name, int exitCode, String command) throws IOException {
        Invocation now = invoke(command + " --json");

        assertThat(now.exitCode()).as(now.err()).isEqualTo(exitCode);
        assertThat(keys("", now.json()).toList())
                .containsAll(keys("", read(RELEASED.resolve(name + ".json"))).toList());
    }

    @Test
    void everyCommandKeepsItsFlags() throws IOException {
        for (List<String> words : lines("commands.txt")) {
            Invocation help = invoke(words.get(0) + " --help");
            assertThat(help.out().split("[^a-z-]+", -1)).containsAll(words);
        }
    }

    @Test
    void everyExampleKeepsItsParametersAndAnalyses() throws IOException {
        for (List<String> words : lines("examples.txt")) {
            Model model = Examples.open(words.get(0)).model();
            int bar = words.indexOf("|");
            assertThat(model.parameters().keySet()).containsAll(words.subList(1, bar));
            assertThat(model.analyses().keySet())
                    .startsWith(words.get(bar + 1))
                    .containsAll(words.subList(bar + 1, words.size()));
        }
    }

    @Test
    void everyKeyAndWordOfAModelStillExists() throws IOException {
        List<String> now = vocabulary("", read(Path.of("resources/schema/brink.schema.json")))
                .toList();

        assertThat(now).containsAll(Files.readAllLines(RELEASED.resolve("model-keys.txt")));
    }

    private static Stream<String> keys(String path, JsonNode node) {
        Stream<String> below = node.isArray()
                ? items(node).flatMap(item -> keys(path + "[]", item))
                : node.properties().stream().flatMap(entry -> keys(path + "." + entry.getKey(), entry.getValue()));
        return Stream.concat(Stream.of(path + ": " + node.getNodeType()), below).distinct();
    }

    /** The path of each key in a schema, with the kind that has it and the words that it takes. */
    private static Stream<String> vocabulary(String parent, JsonNode schema) {
        JsonNode kind = schema.at("/properties/type/const");
        String path = kind.isMissingNode() ? parent : parent + "(" + kind.asText() + ")";
        return Stream.of(
                        items(schema.path("enum")).map(word -> path + "=" + word.asText()),
                        schema.path("properties").properties().stream()
                                .flatMap(key -> Stream.concat(
                                        Stream.of(path + "." + key.getKey()),
                                        vocabulary(path + "." + key.getKey(), key.getValue()))),
                        Stream.of("oneOf", "anyOf")
                                .flatMap(choice -> items(schema.path(choice)))
                                .flatMap(one -> vocabulary(path, one)),
                        Stream.of("items", "additionalProperties")
                                .filter(schema::has)
                                .flatMap(inner -> vocabulary(path, schema.get(inner))))
                .flatMap(part -> part);
    }

    private static Stream<JsonNode> items(JsonNode array) {
        return IntStream.range(0, array.size()).mapToObj(array::get);
    }

    private static Invocation invoke(String command) {
        return Invocation.of((model, written, file, run) -> {}, command.split(" ", -1));
    }

    private static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    private static List<List<String>> lines(String file) throws IOException {
        return Files.readAllLines(RELEASED.resolve(file)).stream()
                .map(line -> List.of(line.split(" ", -1)))
                .toList();
    }
}
