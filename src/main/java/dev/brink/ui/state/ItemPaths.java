package dev.brink.ui.state;

import dev.brink.io.Properties;
import dev.brink.model.Model;
import dev.brink.model.shape.Slot;
import java.util.Locale;
import java.util.Optional;

/** The paths by which the window selects: a section such as {@code loads}, an item such as {@code loads.snow}. */
public final class ItemPaths {
    /** The model's own title, notes and units. */
    public static final String MODEL = "model";

    public static final String PARAMETERS = "parameters";

    private ItemPaths() {}

    /** What to select to see the value at this path. */
    public static String owner(String path) {
        if (section(path).isEmpty()) {
            return MODEL;
        }
        int second = path.indexOf('.', path.indexOf('.') + 1);
        return second < 0 ? path : path.substring(0, second);
    }

    /** The section that the path names or lies in. */
    public static Optional<Slot> section(String path) {
        return Properties.sections().stream()
                .filter(section -> within(path, section.name()))
                .findFirst();
    }

    public static boolean within(String path, String outer) {
        return path.equals(outer) || path.startsWith(outer + ".");
    }

    public static boolean isItem(String path) {
        return path.contains(".");
    }

    /** An item's name, without its section. */
    public static String name(String item) {
        return item.substring(item.indexOf('.') + 1);
    }

    /** The item's record, if the model has it. */
    public static Optional<Object> item(Model model, String item) {
        return section(item).map(section -> model.section(section.name()).get(name(item)));
    }

    /** A key as a heading: "max_steps" gives "Max steps". */
    public static String heading(String key) {
        return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('_', ' ');
    }
}
