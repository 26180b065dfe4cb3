package dev.brink.io;

import dev.brink.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The built-in examples: ordinary model files, listed in {@code examples/index.txt}. */
public final class Examples {
    private Examples() {}

    /** Their names, in the order of the gallery. */
    public static List<String> names() {
        return byHeading().values().stream().flatMap(List::stream).toList();
    }

    /** Their names under the gallery's headings, which are the lines of the index that start with "# ". */
    public static Map<String, List<String>> byHeading() {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        String heading = "";
        for (String line : resource("index.txt").lines().toList()) {
            if (line.startsWith("# ")) {
                heading = line.substring(2);
            } else if (!line.isBlank()) {
                groups.computeIfAbsent(heading, key -> new ArrayList<>()).add(line);
            }
        }
        return groups;
    }

    public static ModelFile open(String name) {
        return ModelFile.parse(resource(name + ModelFile.EXTENSION));
    }

    /** The catalogue of values that they must give. */
    public static String verification() {
        return resource("verification.txt");
    }

    /** The first sentence of a model's notes. */
    public static String summary(Model model) {
        return model.notes().strip().replaceAll("\\s+", " ").split("(?<=\\.) ", 2)[0];
    }

    private static String resource(String file) {
        try (InputStream stream = Examples.class.getResourceAsStream("/dev/brink/examples/" + file)) {
            return TextFiles.decode(Objects.requireNonNull(stream, file).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
