package dev.brink.io;

import dev.brink.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Models for tests. */
final class Samples {
    static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

    private Samples() {}

    static String everyKeyText() {
        return TextFiles.read(FORMAT_1.resolve("every-key.brink.yaml"));
    }

    static Model everyKey() {
        return ModelFile.parse(everyKeyText()).model();
    }

    static Model everyGroundKey() {
        return ModelFile.read(FORMAT_1.resolve("every-ground-key.brink.yaml")).model();
    }

    static Model storedMesh() {
        return ModelFile.read(FORMAT_1.resolve("stored-mesh.brink.yaml")).model();
    }

    /** Every editable value of a model. */
    static List<Property> properties(Model model) {
        Stream<String> items = Properties.sections().stream()
                .flatMap(section ->
                        model.section(section.name()).keySet().stream().map(name -> section.name() + "." + name));
        return Stream.concat(Stream.of(""), items)
                .flatMap(item -> Properties.of(model, item).stream())
                .toList();
    }
}
