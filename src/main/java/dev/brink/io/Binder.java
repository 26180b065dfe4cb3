package dev.brink.io;

import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.model.Spelling;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Shape;
import dev.brink.model.shape.Slot;
import dev.brink.model.shape.Triple;
import dev.brink.model.shape.Word;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds model records from a {@link Tree}, as their {@link Shape} directs. It checks form, not meaning. */
final class Binder {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_-]*");
    static final List<String> AXES = List.of("x", "y", "z", "-x", "-y", "-z");

    private static final Map<Method, Object> DEFAULTS = new ConcurrentHashMap<>();

    private Binder() {}

    static Model model(Tree tree) {
        return (Model) record("", tree, RecordShape.of(Model.class));
    }

    /** What a key stands for when it is left out. */
    static @Nullable Object defaultOf(Slot slot) {
        if (slot.key().otherwise().isEmpty()) {
            return null;
        }
        Object value = DEFAULTS.get(slot.accessor());
        if (value == null) {
            value = value(slot.name(), YamlReader.read(slot.key().otherwise()), slot.shape(), slot.key());
            DEFAULTS.put(slot.accessor(), value);
        }
        return value;
    }

    static Triple axis(String name) {
        int index = AXES.indexOf(name);
        IntFunction<Expression> component = i -> new Expression(i != index % 3 ? "0" : index < 3 ? "1" : "-1");
        return new Triple(component.apply(0), component.apply(1), component.apply(2));
    }

    private static Object value(String path, Tree tree, Shape shape, Key key) {
        if (shape instanceof RecordShape record) {
            return record(path, tree, record);
        }
        if (shape instanceof Shape.OneOf alternatives) {
            return alternative(path, tree, alternatives);
        }
        if (shape instanceof Shape.ListOf list) {
            return list(path, tree, list, key);
        }
        if (shape instanceof Shape.MapOf map) {
            return named(path, tree, map, key);
        }
        return switch ((Shape.Leaf) shape) {
            case TEXT -> text(path, tree, key);
            case WORD -> new Word(scalar(path, tree));
            case EXPRESSION -> new Expression(scalar(path, tree));
            case PAIR -> pair(path, tree);
            case TRIPLE -> triple(path, tree, key);
            case MESH -> MeshText.read(path, tree);
        };
    }

    private static Object record(String path, Tree tree, RecordShape shape) {
        Map<String, Tree> entries =
                tree instanceof Tree.Scalar && shape.shorthand().isPresent()
                        ? Map.of(shape.shorthand().get().name(), tree)
                        : entries(path, tree);
        List<String> known = shape.slots().stream().map(Slot::name).toList();
        entries.forEach((name, value) -> {
            if (!known.contains(name) && !(name.equals("type") && !shape.kind().isEmpty())) {
                String hint = NAME.matcher(name).matches()
                        ? ""
                        : name.contains(":")
                                ? ". Put a space after the colon"
                                : ". Inside braces a comma ends a value, so write decimals with a point and quote a formula with a comma";
                throw fault(path, value, Spelling.unknown("key", name, known) + hint);
            }
        });
        List<@Nullable Object> values = new ArrayList<>();
        for (Slot slot : shape.slots()) {
            Tree given = entries.get(slot.name());
            if (given == null && slot.required()) {
                throw fault(
                        path,
                        tree,
                        "the key '" + slot.name() + "' is missing. "
                                + slot.key().doc());
            }
            values.add(
                    given == null
                            ? defaultOf(slot)
                            : value(Problem.child(path, slot.name()), given, slot.shape(), slot.key()));
        }
        return shape.create(values);
    }

    private static Object alternative(String path, Tree tree, Shape.OneOf shape) {
        Set<String> kinds = shape.kinds().keySet();
        Tree type = entries(path, tree).get("type");
        if (type == null) {
            throw fault(path, tree, "the key 'type' is missing; choose from " + String.join(", ", kinds));
        }
        RecordShape kind = shape.kinds().get(scalar(path, type));
        if (kind == null) {
            throw fault(path, type, Spelling.unknown("type", scalar(path, type), kinds));
        }
        return record(path, tree, kind);
    }

    private static List<Object> list(String path, Tree tree, Shape.ListOf shape, Key key) {
        List<Tree> items = tree instanceof Tree.Sequence list ? list.items() : List.of(tree);
        if (key.count() > 0 && items.size() != key.count()) {
            throw fault(path, tree, "needs " + key.count() + " values, but has " + items.size());
        }
        return items.stream().map(item -> value(path, item, shape.item(), key)).toList();
    }

    private static Map<String, Object> named(String path, Tree tree, Shape.MapOf shape, Key key) {
        Map<String, Object> items = new LinkedHashMap<>();
        entries(path, tree).forEach((name, item) -> {
            requireName(path, name, item);
            items.put(name, value(path + "." + name, item, shape.item(), key));
        });
        return Collections.unmodifiableMap(items);
    }

    static void requireName(String path, String name, Tree item) {
        if (!NAME.matcher(name).matches()) {
            throw fault(
                    path,
                    item,
                    "the name '" + name + "' must start with a letter, and have only letters, digits, - and _");
        }
    }

    private static String text(String path, Tree tree, Key key) {
        String text = scalar(path, tree);
        if (key.words().length > 0 && !List.of(key.words()).contains(text)) {
            throw fault(path, tree, Spelling.unknown("word", text, List.of(key.words())));
        }
        return text;
    }

    private static Pair pair(String path, Tree tree) {
        if (tree instanceof Tree.Sequence list && list.items().size() == 2) {
            return new Pair(
                    new Expression(scalar(path, list.items().get(0))),
                    new Expression(scalar(path, list.items().get(1))));
        }
        String found =
                tree instanceof Tree.Sequence list ? ", but has " + list.items().size() : "";
        throw fault(path, tree, "needs two values [x, y]" + found);
    }

    private static Triple triple(String path, Tree tree, Key key) {
        boolean direction = key.role() == Key.Role.DIRECTION;
        if (direction && tree instanceof Tree.Scalar name && AXES.contains(name.text())) {
            return axis(name.text());
        }
        if (tree instanceof Tree.Sequence list && list.items().size() == 3) {
            List<Expression> parts = list.items().stream()
                    .map(item -> new Expression(scalar(path, item)))
                    .toList();
            return new Triple(parts.get(0), parts.get(1), parts.get(2));
        }
        String found =
                tree instanceof Tree.Sequence list ? ", but has " + list.items().size() + " values" : "";
        throw fault(path, tree, "needs three values [x, y, z]" + (direction ? " or an axis such as -z" : "") + found);
    }

    static String scalar(String path, Tree tree) {
        if (tree instanceof Tree.Scalar scalar) {
            return scalar.text();
        }
        throw fault(path, tree, "needs a single value here, not a list or keys");
    }

    static Map<String, Tree> entries(String path, Tree tree) {
        if (tree instanceof Tree.Mapping map) {
            return map.entries();
        }
        if (tree instanceof Tree.Scalar scalar && scalar.text().isEmpty()) {
            return Map.of();
        }
        throw fault(path, tree, "needs keys with values here, such as {name: value}");
    }

    private static InvalidModelException fault(String path, Tree tree, String message) {
        return new InvalidModelException(path, message, tree.line());
    }
}
