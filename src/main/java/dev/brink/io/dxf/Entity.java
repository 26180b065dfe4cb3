package dev.brink.io.dxf;

import dev.brink.io.Numerals;
import dev.brink.io.Tokens;
import dev.brink.model.InvalidModelException;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The groups of a DXF file from one code 0 to the next: a type, and values that each have a code. */
record Entity(String type, int line, List<Value> values) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+([0-9A-Fa-f]{4})");

    record Value(int code, String text, int line) {
        double real() {
            return Numerals.real(text, message -> new InvalidModelException("", message, line));
        }
    }

    /** All of a file, up to its EOF. */
    static List<Entity> read(Tokens file) {
        List<Entity> entities = new ArrayList<>();
        while (file.hasMore()) {
            int code = file.integer();
            if (!file.restOfLine().isBlank()) {
                throw file.fault("a group code stands alone on its line, but the one before this does not");
            }
            int line = file.line();
            String text = file.restOfLine().strip();
            if (code == 0 && text.equalsIgnoreCase("EOF")) {
                return entities;
            } else if (code == 0) {
                entities.add(new Entity(text.toUpperCase(Locale.ROOT), line, new ArrayList<>()));
            } else if (!entities.isEmpty()) {
                entities.get(entities.size() - 1).values.add(new Value(code, text, line));
            }
        }
        throw file.fault("it ends too soon, without EOF");
    }

    /** Empty where the code is missing. */
    String text(int code) {
        return ESCAPE.matcher(first(code).map(Value::text).orElse(""))
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Names of layers, blocks and sections mean the same in either case. */
    String key(int code) {
        return text(code).toUpperCase(Locale.ROOT);
    }

    double real(int code, double otherwise) {
        return first(code).map(Value::real).orElse(otherwise);
    }

    double real(int code) {
        return first(code)
                .orElseThrow(() -> fault("lacks its group code " + code))
                .real();
    }

    boolean hasFlag(int bits) {
        return ((int) real(70, 0) & bits) != 0;
    }

    /** Its y and z have the codes ten and twenty above that of its x. */
    Vec3 point(int code) {
        return new Vec3(real(code), real(code + 10), real(code + 20, 0));
    }

    /** The message goes on from the type. */
    InvalidModelException fault(String message) {
        return new InvalidModelException("", "the entity " + Numerals.quote(type) + " " + message, line);
    }

    private Optional<Value> first(int code) {
        return values.stream().filter(value -> value.code == code).findFirst();
    }
}
