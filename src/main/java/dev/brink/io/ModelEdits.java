package dev.brink.io;

import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Spelling;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Shape;
import dev.brink.model.shape.Slot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a model, each giving a new one. They go through the file's own reader, so whatever they give can be saved
 * and opened. An edit of the wrong form throws {@link InvalidModelException}; faults of meaning are the validator's.
 */
public final class ModelEdits {
    private ModelEdits() {}

    /** A model with units and nothing else. */
    public static Model blank() {
        return ModelFile.parse("{brink: 1, title: Untitled, units: {length: m, force: kN}}")
                .model();
    }

    /** Sets the value at a {@link Property#path()} from its text. Blank text leaves the key out. */
    public static Model set(Model model, String path, String text) {
        Tree.Mapping root = Unbinder.record(model);
        Map<String, Tree> entries = root.entries();
        Shape shape = RecordShape.of(Model.class);
        List<String> keys = List.of(path.split("\\.", -1));
        for (String key : keys.subList(0, keys.size() - 1)) {
            if (shape instanceof Shape.MapOf && !entries.containsKey(key)) {
                throw new InvalidModelException(path, "there is no '" + key + "' in the model");
            }
            Tree.Mapping inner = expanded(entries.get(key), inside(shape, key));
            shape = inside(shape, key);
            if (shape instanceof Shape.OneOf kinds) {
                shape = Objects.requireNonNull(kinds.kinds()
                        .get(FieldText.format(
                                Objects.requireNonNull(inner.entries().get("type")))));
            }
            entries.put(key, inner);
            entries = inner.entries();
        }
        String last = keys.get(keys.size() - 1);
        if (last.equals("value") && shape instanceof RecordShape && entries.containsKey("mean") && !text.isBlank()) {
            // A random parameter stands at its mean, so that is what its slider moves.
            last = "mean";
        }
        if (text.isBlank() && shape instanceof RecordShape) {
            entries.remove(last);
        } else {
            entries.put(last, FieldText.parse(path, text.contains("\n") ? text : text.strip(), inside(shape, last)));
        }
        return Binder.model(root);
    }

    /** Gives a parameter another value, as {@code --set} and a slider do. */
    public static Model setParameter(Model model, String name, String value) {
        if (!model.parameters().containsKey(name)) {
            throw new InvalidModelException(
                    "", Spelling.unknown("parameter", name, model.parameters().keySet()));
        }
        if (value.isBlank()) {
            throw new InvalidModelException("parameters." + name, "a value is needed");
        }
        return set(model, "parameters." + name + ".value", value);
    }

    /** The types that a section's items can have; none where they are all alike. */
    public static List<RecordShape> kinds(Slot section) {
        return ((Shape.MapOf) section.shape()).item() instanceof Shape.OneOf one
                ? List.copyOf(one.kinds().values())
                : List.of();
    }

    /** Adds an item with sample values. The kind is one of {@link #kinds}, and ignored where there are none. */
    public static Model add(Model model, Slot section, String name, String kind) {
        if (model.section(section.name()).containsKey(name)) {
            throw new InvalidModelException(section.name(), "the name '" + name + "' is taken");
        }
        Shape shape = ((Shape.MapOf) section.shape()).item();
        shape = shape instanceof Shape.OneOf one
                ? Objects.requireNonNull(one.kinds().get(kind))
                : shape;
        Tree item = shape instanceof RecordShape record
                ? sample(model, record)
                : YamlReader.read(section.key().sample());
        return changeSection(model, section.name(), items -> items.put(name, item));
    }

    /** Adds or replaces an item such as {@code loads.snow}, which is written as in a file. */
    public static Model put(Model model, String item, String yaml) {
        String[] keys = item.split("\\.", 2);
        return changeSection(model, keys[0], items -> items.put(keys[1], YamlReader.read(yaml)));
    }

    /** Removes an item such as {@code loads.snow}. The validator then names whatever referred to it. */
    public static Model remove(Model model, String item) {
        String[] keys = item.split("\\.", 2);
        return changeSection(model, keys[0], items -> items.remove(keys[1]));
    }

    private static Model changeSection(Model model, String section, Consumer<Map<String, Tree>> change) {
        Tree.Mapping root = Unbinder.record(model);
        change.accept(
                ((Tree.Mapping) root.entries().computeIfAbsent(section, key -> new Tree.Mapping(new LinkedHashMap<>())))
                        .entries());
        return Binder.model(root);
    }

    private static Tree.Mapping sample(Model model, RecordShape shape) {
        Map<String, Tree> entries = new LinkedHashMap<>();
        if (!shape.kind().isEmpty()) {
            entries.put("type", new Tree.Scalar(shape.kind()));
        }
        for (Slot slot : shape.slots()) {
            if (!slot.key().sample().isEmpty()) {
                entries.put(slot.name(), YamlReader.read(slot.key().sample()));
            } else if (slot.required() && slot.shape() instanceof Shape.ListOf) {
                // Where a load or a support acts is never guessed.
                entries.put(slot.name(), new Tree.Sequence(List.of()));
            } else if (slot.required()) {
                List<String> options = Properties.options(model, slot.key(), slot.shape());
                entries.put(slot.name(), new Tree.Scalar(options.isEmpty() ? "" : options.get(0)));
            }
        }
        return new Tree.Mapping(entries);
    }

    /** A record's keys, also where it was written as a bare value or left out. */
    private static Tree.Mapping expanded(@Nullable Tree tree, Shape shape) {
        if (tree instanceof Tree.Mapping map) {
            return map;
        }
        Map<String, Tree> entries = new LinkedHashMap<>();
        if (shape instanceof RecordShape record) {
            for (Slot slot : record.slots()) {
                if (slot.required() || slot.key().role() == Key.Role.SHORTHAND) {
                    entries.put(
                            slot.name(),
                            tree != null ? tree : YamlReader.read(slot.key().sample()));
                }
            }
        }
        return new Tree.Mapping(entries);
    }

    private static Shape inside(Shape shape, String key) {
        return shape instanceof Shape.MapOf map
                ? map.item()
                : ((RecordShape) shape).slot(key).orElseThrow().shape();
    }
}
