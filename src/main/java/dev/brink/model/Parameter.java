package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named number, or a named choice among words. */
public record Parameter(
        @Key(
                doc = "A number, an expression of other parameters, or one of the choices.",
                role = Key.Role.SHORTHAND,
                sample = "1")
        String value,

        @Key(doc = "The unit of the value and its range, where it is a bare number.", otherwise = "''")
        String unit,

        @Key(doc = "The low end of the slider.", role = Key.Role.SELF_CHECKED) @Nullable
        Expression min,

        @Key(doc = "The high end of the slider.", role = Key.Role.SELF_CHECKED) @Nullable
        Expression max,

        @Key(doc = "The words to choose among. With none, the parameter is a number.", otherwise = "[]")
        List<String> choices,

        @Key(doc = "What it means.", otherwise = "''") String description) {

    public boolean isChoice() {
        return !choices.isEmpty();
    }
}
