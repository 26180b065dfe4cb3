package dev.brink.io.saved;

import java.lang.reflect.RecordComponent;
import java.util.Locale;

/** What the result records, their components and their constants are called in a file. */
final class Names {
    /** The key that tells apart the alternatives of a sealed interface. */
    static final String TYPE = "type";

    private Names() {}

    static String of(RecordComponent component) {
        return snakeCase(component.getName());
    }

    static String of(Class<?> alternative) {
        return snakeCase(alternative.getSimpleName());
    }

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String snakeCase(String name) {
        return name.replaceAll("(?<=.)([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }
}
