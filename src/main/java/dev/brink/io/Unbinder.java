package dev.brink.io;

import dev.brink.mesh.StoredMesh;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import dev.brink.model.shape.Triple;
import dev.brink.model.shape.Word;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The inverse of {@link Binder}: the shortest {@link Tree} that stands for a value. */
final class Unbinder {
    private Unbinder() {}

    static Tree.Mapping record(Object record) {
        RecordShape shape = RecordShape.of(record.getClass());
        Map<String, Tree> entries = new LinkedHashMap<>();
        if (!shape.kind().isEmpty()) {
            entries.put("type", new Tree.Scalar(shape.kind()));
        }
        for (Slot slot : shape.slots()) {
            Object value = slot.valueIn(record);
            if (value != null && !value.equals(Binder.defaultOf(slot))) {
                entries.put(slot.name(), value(value, slot.key()));
            }
        }
        return new Tree.Mapping(entries);
    }

    static Tree value(Object value, Key key) {
        if (value instanceof String text) {
            return new Tree.Scalar(text);
        }
        if (value instanceof StoredMesh mesh) {
            return new Tree.Stored(mesh);
        }
        if (value instanceof Word word) {
            return new Tree.Scalar(word.text());
        }
        if (value instanceof Expression expression) {
            return new Tree.Scalar(expression.text());
        }
        if (value instanceof Pair pair) {
            return value(pair.components(), key);
        }
        if (value instanceof Triple triple) {
            return Binder.AXES.stream()
                    .filter(axis -> key.role() == Key.Role.DIRECTION
                            && Binder.axis(axis).equals(triple))
                    .<Tree>map(Tree.Scalar::new)
                    .findFirst()
                    .orElseGet(() -> value(triple.components(), key));
        }
        if (value instanceof List<?> items) {
            return items.size() == 1 && (!key.refers().isEmpty() || items.get(0) instanceof Expression)
                    ? value(items.get(0), key)
                    : new Tree.Sequence(
                            items.stream().map(item -> value(item, key)).toList());
        }
        if (value instanceof Map<?, ?> items) {
            Map<String, Tree> entries = new LinkedHashMap<>();
            items.forEach((name, item) -> entries.put(name.toString(), value(item, key)));
            return new Tree.Mapping(entries);
        }
        Tree.Mapping keys = record(value);
        boolean bare = keys.entries().size() == 1
                && RecordShape.of(value.getClass())
                        .shorthand()
                        .filter(slot -> keys.entries().containsKey(slot.name()))
                        .isPresent();
        return bare ? keys.entries().values().iterator().next() : keys;
    }
}
