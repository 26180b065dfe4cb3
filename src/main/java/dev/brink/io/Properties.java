package dev.brink.io;

import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Shape;
import dev.brink.model.shape.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists a model's editable values from the shape of its records, so a new key needs no code in the window. */
public final class Properties {
    private final Model model;
    private final String item;
    private final List<Property> found = new ArrayList<>();

    private Properties(Model model, String item) {
        this.model = model;
        this.item = item;
    }

    /** The model's sections of named items, such as {@code materials} and {@code loads}. */
    public static List<Slot> sections() {
        return RecordShape.of(Model.class).slots().stream()
                .filter(slot -> slot.shape() instanceof Shape.MapOf)
                .toList();
    }

    /** Whether a key of a record has the value that it would have if it were left out. */
    public static boolean isDefault(Slot slot, Object record) {
        return Objects.equals(slot.valueIn(record), Binder.defaultOf(slot));
    }

    /**
     * The values of an item such as {@code loads.snow}, or with an empty path those of the model itself. A path that
     * names no item has none.
     */
    public static List<Property> of(Model model, String item) {
        Properties properties = new Properties(model, item);
        if (item.isEmpty()) {
            for (Slot slot : RecordShape.of(Model.class).slots()) {
                if (!(slot.shape() instanceof Shape.MapOf) && slot.shape() != Shape.Leaf.MESH) {
                    properties.add(slot.name(), slot, slot.shape(), slot.valueIn(model));
                }
            }
        }
        for (Slot section : sections()) {
            model.section(section.name()).forEach((name, value) -> {
                if (item.equals(section.name() + "." + name)) {
                    Shape shape = ((Shape.MapOf) section.shape()).item();
                    properties.add(
                            item,
                            section,
                            shape instanceof Shape.OneOf ? RecordShape.of(value.getClass()) : shape,
                            value);
                }
            });
        }
        return List.copyOf(properties.found);
    }

    private void add(String path, Slot slot, Shape shape, @Nullable Object value) {
        if (shape instanceof RecordShape record) {
            for (Slot inner : record.slots()) {
                add(path + "." + inner.name(), inner, inner.shape(), value == null ? null : inner.valueIn(value));
            }
            return;
        }
        Key key = slot.key();
        List<String> options = options(model, key, shape);
        boolean several = shape instanceof Shape.ListOf;
        Property.Style style = several && !options.isEmpty() ? Property.Style.SEVERAL : Property.Style.LINE;
        if (key.role() == Key.Role.PROSE) {
            style = Property.Style.LINES;
        } else if (Shape.Leaf.isListOfPoints(shape)) {
            style = Property.Style.POINTS;
        }
        found.add(new Property(
                path,
                path.equals(item) ? "position" : path.substring(item.isEmpty() ? 0 : item.length() + 1),
                key.doc(),
                new Scope(model).units().label(model.dimensionOf(key)),
                value == null ? "" : FieldText.format(Unbinder.value(value, key)),
                style,
                options,
                slot.required() || path.equals(item)));
    }

    static List<String> options(Model model, Key key, Shape shape) {
        if (key.role() == Key.Role.DIRECTION) {
            return Binder.AXES;
        }
        if (key.refers().equals("places")) {
            return List.copyOf(model.places().keySet());
        }
        if (!key.refers().isEmpty()) {
            return model.section(key.refers()).keySet().stream()
                    .map(String::valueOf)
                    .toList();
        }
        Stream<String> choosers = model.parameters().entrySet().stream()
                .filter(entry -> shape == Shape.Leaf.WORD && entry.getValue().isChoice())
                .filter(entry ->
                        List.of(key.words()).containsAll(entry.getValue().choices()))
                .map(Map.Entry::getKey);
        return Stream.concat(Stream.of(key.words()), choosers).toList();
    }
}
