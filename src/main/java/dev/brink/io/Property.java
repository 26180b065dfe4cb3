package dev.brink.io;

import java.util.List;

/**
 * One editable value of a model, described well enough to build its editor.
 *
 * @param path what {@link ModelEdits#set} takes
 * @param name its key below the item, such as {@code thickness} or {@code mesh.size}
 * @param unit the unit of a bare number; empty when it has none
 * @param text its value as typed; empty when the key is left out and has no default
 * @param options the names or words on offer; the text may also be something else
 */
public record Property(
        String path,
        String name,
        String doc,
        String unit,
        String text,
        Style style,
        List<String> options,
        boolean required) {
    /** How the text is laid out. */
    public enum Style {
        /** One value; with options, one of them. */
        LINE,
        /** Any number of the options, with commas between. */
        SEVERAL,
        /** Several lines of prose. */
        LINES,
        /** A point on each line. */
        POINTS
    }
}
