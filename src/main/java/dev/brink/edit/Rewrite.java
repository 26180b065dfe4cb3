package dev.brink.edit;

import dev.brink.model.Model;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Shape;
import dev.brink.model.shape.Slot;
import dev.brink.model.shape.Triple;
import dev.brink.model.shape.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Visits every value of a model by the shape of its records, so that a new key needs no code in an edit. */
public final class Rewrite {
    private Rewrite() {}

    /**
     * Where a value stands.
     *
     * @param item such as {@code loads.snow}; empty for the model's own keys
     */
    public record Site(String item, Slot slot) {
        public String refers() {
            return slot.key().refers();
        }
    }

    /** The model with each key's value replaced. Keys that are left out are not visited. */
    public static Model values(Model model, BiFunction<Site, Object, Object> change) {
        return (Model) record("", model, change);
    }

    public static void visit(Model model, BiConsumer<Site, Object> visitor) {
        values(model, (site, value) -> {
            visitor.accept(site, value);
            return value;
        });
    }

    /** A value with each of its texts replaced: those of names, words and expressions, however they are nested. */
    static Object texts(Object value, UnaryOperator<String> change) {
        UnaryOperator<Expression> formula = expression -> new Expression(change.apply(expression.text()));
        if (value instanceof Expression expression) {
            return formula.apply(expression);
        } else if (value instanceof Word word) {
            return new Word(change.apply(word.text()));
        } else if (value instanceof Pair pair) {
            return new Pair(formula.apply(pair.x()), formula.apply(pair.y()));
        } else if (value instanceof Triple triple) {
            return new Triple(formula.apply(triple.x()), formula.apply(triple.y()), formula.apply(triple.z()));
        } else if (value instanceof List<?> list) {
            return list.stream().map(inner -> texts(inner, change)).toList();
        } else if (value instanceof Map<?, ?> map) {
            return entries(map, (name, inner) -> texts(inner, change));
        }
        return value instanceof String text ? change.apply(text) : value;
    }

    private static Object record(String item, Object record, BiFunction<Site, Object, Object> change) {
        RecordShape shape = RecordShape.of(record.getClass());
        List<@Nullable Object> values = new ArrayList<>();
        for (Slot slot : shape.slots()) {
            Object value = slot.valueIn(record);
            if (record instanceof Model && value instanceof Map<?, ?> items) {
                values.add(entries(
                        items, (name, inner) -> value(new Site(slot.name() + "." + name, slot), inner, change)));
            } else {
                values.add(value == null ? null : value(new Site(item, slot), value, change));
            }
        }
        return shape.create(values);
    }

    private static Object value(Site site, Object value, BiFunction<Site, Object, Object> change) {
        return value instanceof Record && Shape.of(value.getClass()) instanceof RecordShape
                ? record(site.item(), value, change)
                : change.apply(site, value);
    }

    private static Map<Object, Object> entries(Map<?, ?> map, BinaryOperator<Object> change) {
        Map<Object, Object> changed = new LinkedHashMap<>();
        map.forEach((name, value) -> changed.put(name, change.apply(name, value)));
        return Collections.unmodifiableMap(changed);
    }
}
