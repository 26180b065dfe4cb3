package dev.brink.render;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * The user's choices of what to draw.
 *
 * @param field the key of the field to contour; a frame that lacks it shows its first, and {@link #NO_FIELD} shows none
 * @param scale the factor on displacements; empty leaves it to the run
 * @param selection a key of the outline's parts, or empty
 */
public record Appearance(String field, OptionalDouble scale, Set<Layer> layers, String selection, boolean dark) {
    public static final String NO_FIELD = "-";

    /** What can be turned on and off. */
    public enum Layer {
        EDGES,
        GHOST,
        MIRRORS,
        GLYPHS
    }

    public Appearance {
        layers = Set.copyOf(layers);
    }

    public Appearance withoutField() {
        return new Appearance(NO_FIELD, scale, layers, selection, dark);
    }

    boolean shows(Layer layer) {
        return layers.contains(layer);
    }
}
