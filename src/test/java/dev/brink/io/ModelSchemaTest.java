package dev.brink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.brink.model.InvalidModelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class ModelSchemaTest {
    private static final Path FILE = Path.of("resources/schema/brink.schema.json");
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(ModelSchema.json());

    @Test
    void thePublishedSchemaIsThatOfTheCode() throws IOException {
        String current = ResultJson.text(ModelSchema.json());
        if (Boolean.getBoolean("schema.update")) {
            TextFiles.write(FILE, current);
        }
        assertThat(Files.readString(FILE))
                .withFailMessage("%s is out of date. Run: mvn test -Dtest=ModelSchemaTest -Dschema.update", FILE)
                .isEqualTo(current);
    }

    static Stream<String> models() {
        return Stream.concat(
                Stream.of("every-key.brink.yaml", "every-ground-key.brink.yaml")
                        .map(name -> Samples.FORMAT_1.resolve(name).toString()),
                Examples.names().stream().map(name -> "resources/examples/" + name + ModelFile.EXTENSION));
    }

    @ParameterizedTest
    @MethodSource("models")
    void acceptsModelsAsWrittenAndAsSaved(String file) {
        String text = TextFiles.read(Path.of(file));
        assertThat(SCHEMA.validate(json(text))).isEmpty();
        assertThat(SCHEMA.validate(json(ModelFile.format(ModelFile.parse(text).model()))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{title: no version}",
                "{brink: 2}",
                "{brink: 1, titel: x}",
                "{brink: 1, units: {length: yd, force: N}}",
                "{brink: 1, points: {a: [1, 2]}}",
                "{brink: 1, points: {a.b: [1, 2, 3]}}",
                "{brink: 1, materials: {a: {type: elastic, E: 1}}}",
                "{brink: 1, loads: {a: {type: wind}}}"
            })
    void refusesWhatTheReaderRefuses(String text) {
        assertThat(SCHEMA.validate(json(text))).isNotEmpty();
        assertThatThrownBy(() -> ModelFile.parse(text)).isInstanceOf(InvalidModelException.class);
    }

    private static JsonNode json(String yaml) {
        return new ObjectMapper().valueToTree(new Yaml().<Object>load(yaml));
    }
}
