package dev.brink.io;

import dev.brink.mesh.StoredMesh;
import dev.brink.model.Model;
import dev.brink.model.Units;
import dev.brink.numeric.Vec3;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A model that a program puts together. Each item remembers the line of the file that it was made from. */
public final class ModelDraft {
    private final Map<String, Tree> keys;

    public ModelDraft() {
        keys = new LinkedHashMap<>();
    }

    public ModelDraft(Model start) {
        keys = Unbinder.record(start).entries();
    }

    /** The keys of one item. A value is text, a number, a vector, or a list of those. */
    public static final class Item {
        private final Map<String, Tree> entries = new LinkedHashMap<>();
        private final int line;

        private Item(int line) {
            this.line = line;
        }

        public Item with(String key, Object value) {
            entries.put(key, tree(value, line));
            return this;
        }
    }

    /** Sets one of the model's own keys, such as {@code title}. */
    public void set(String key, Object value) {
        keys.put(key, tree(value, 0));
    }

    public void setUnits(Units units) {
        keys.put("units", Unbinder.record(units));
    }

    /** Adds an item to a section such as {@code loads}. Its line is 0 if it has none. */
    public Item add(String section, String name, int line) {
        Item item = new Item(line);
        Tree items = keys.computeIfAbsent(section, key -> new Tree.Mapping(new LinkedHashMap<>()));
        ((Tree.Mapping) items).entries().put(name, new Tree.Mapping(item.entries, line));
        return item;
    }

    public ModelFile finish() {
        Tree tree = new Tree.Mapping(keys);
        return new ModelFile(tree, Binder.model(tree));
    }

    private static Tree tree(Object value, int line) {
        if (value instanceof StoredMesh mesh) {
            return new Tree.Stored(mesh);
        }
        if (value instanceof Vec3 vector) {
            return tree(List.of(vector.x(), vector.y(), vector.z()), line);
        }
        if (value instanceof List<?> items) {
            return new Tree.Sequence(
                    items.stream().map(item -> tree(item, line)).toList(), line);
        }
        return new Tree.Scalar(value instanceof Double number ? Numerals.exact(number) : value.toString(), line);
    }
}
