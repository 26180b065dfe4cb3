package dev.brink.edit;

import dev.brink.io.ModelEdits;
import dev.brink.model.Model;

/**
 * A changed model.
 *
 * @param item what to show next, such as {@code loads.snow}; empty for nothing
 */
public record Edit(Model model, String item) {
    /** The item's name, without its section. */
    public String name() {
        return Items.name(item);
    }

    /** The same, with one of the item's keys set as if it were typed into its field. */
    public Edit with(String key, String text) {
        return new Edit(ModelEdits.set(model, item + "." + key, text), item);
    }
}
