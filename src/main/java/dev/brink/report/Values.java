package dev.brink.report;

import static dev.brink.report.Html.tag;

import dev.brink.io.Properties;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.BadValueException;
import dev.brink.model.Parameter;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import dev.brink.model.shape.Triple;
import dev.brink.model.shape.Word;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model's values as a checker needs them: as they were typed, and as the numbers and units that they came to. */
record Values(Scope scope) {
    private static final int DIGITS = 7;
    private static final int MOST_ITEMS = 60;

    static String words(String key) {
        return key.replace('_', ' ');
    }

    /** Whether a key of a record says anything. */
    static boolean isGiven(Slot slot, Object record) {
        Object value = slot.valueIn(record);
        if (value instanceof Record && slot.shape() instanceof RecordShape inner) {
            return inner.slots().stream().anyMatch(each -> isGiven(each, value));
        }
        return value != null && !Set.of("", List.of(), Map.of()).contains(value);
    }

    Html of(Slot slot, Object record) {
        return of(Objects.requireNonNull(slot.valueIn(record)), slot.key());
    }

    /** A whole item of a section. */
    Html item(Object value, Key key) {
        return value instanceof Record && !(value instanceof Triple || value instanceof Pair)
                ? record(value)
                : of(value, key);
    }

    private Html of(Object value, Key key) {
        if (value instanceof Expression expression) {
            return key.role() == Key.Role.SELF_CHECKED
                    ? Html.of(expression.text())
                    : of(expression, scope.model().dimensionOf(key));
        }
        if (value instanceof Pair pair) {
            return vector(pair.components(), key);
        }
        if (value instanceof Triple triple) {
            return vector(triple.components(), key);
        }
        if (value instanceof Word word) {
            return Html.of(scope.word(word));
        }
        if (value instanceof List<?> items) {
            return listed(items.stream().map(item -> of(item, key)), items.size());
        }
        if (value instanceof Map<?, ?> items) {
            return listed(
                    items.entrySet().stream().map(item -> Html.of(item.getKey() + ": ", of(item.getValue(), key))),
                    items.size());
        }
        if (value instanceof StoredMesh mesh) {
            return Html.of(
                    "made by another program, with the groups ",
                    listed(
                            mesh.parts().keySet().stream().map(Html::of),
                            mesh.parts().size()));
        }
        return value instanceof Record ? Html.of("{ ", record(value), "}") : Html.of(value.toString());
    }

    Html of(Expression expression, Dimension dimension) {
        return equation(
                expression.text(), () -> number(expression), scope.units().label(dimension));
    }

    /** A parameter's value or one of its statistics, in its own unit. */
    Html of(Parameter parameter, String text) {
        return equation(text, () -> Numbers.format(scope.inOwnUnit(parameter, text), DIGITS), parameter.unit());
    }

    /** The keys that were given come first, and then the defaults. */
    private Html record(Object record) {
        RecordShape shape = RecordShape.of(record.getClass());
        return Html.of(
                shape.kind().isEmpty() ? Html.NONE : Html.of(tag("span.key", tag("b", shape.kind())), " "),
                shape.slots().stream()
                        .filter(slot -> isGiven(slot, record))
                        .sorted(Comparator.comparing(slot -> Properties.isDefault(slot, record)))
                        .map(slot -> Html.of(
                                tag(
                                        Properties.isDefault(slot, record) ? "span.key.default" : "span.key",
                                        tag("i", words(slot.name())),
                                        " ",
                                        of(slot, record)),
                                " ")));
    }

    private Html vector(List<Expression> components, Key key) {
        Function<Function<Expression, String>, String> bracketed =
                each -> components.stream().map(each).collect(Collectors.joining(", ", "(", ")"));
        return equation(
                bracketed.apply(Expression::text),
                () -> bracketed.apply(this::number),
                scope.units().label(scope.model().dimensionOf(key)));
    }

    private String number(Expression expression) {
        return Numbers.format(scope.number(expression), DIGITS);
    }

    /** A formula of the coordinates has no one value, and stands as it was typed. */
    private static Html equation(String typed, Supplier<String> value, String unit) {
        String suffix = unit.isEmpty() || unit.equals("°") ? unit : " " + unit;
        try {
            String worked = value.get() + suffix;
            return (typed + suffix).equals(worked) || typed.equals(worked) || isNumber(typed)
                    ? Html.of(worked)
                    : Html.of(worked, " ", tag("span.formula", "[", typed, "]"));
        } catch (BadValueException e) {
            return Html.of(typed);
        }
    }

    private static boolean isNumber(String typed) {
        return typed.matches("-?[0-9.]+([eE][-+]?[0-9]+)?");
    }

    private static Html listed(Stream<Html> items, int count) {
        List<Html> first = items.limit(MOST_ITEMS).toList();
        return Html.of(
                IntStream.range(0, first.size()).mapToObj(i -> Html.of(i == 0 ? "" : ", ", first.get(i))),
                count > MOST_ITEMS ? " and " + (count - MOST_ITEMS) + " more" : "");
    }
}
