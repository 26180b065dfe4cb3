package dev.brink.render;

import dev.brink.result.Overlay;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The user's choices of what to draw.
 *
 * @param field the key of the field to contour; a frame that lacks it shows its first, and {@link #NO_FIELD} shows none
 * @param scale the factor on displacements; empty leaves it to the run
 * @param selection a key of the outline's parts, or empty
 * @param phase a further factor on displacements, which an animation varies
 */
public record Appearance(
        String field, OptionalDouble scale, Set<Layer> layers, String selection, boolean dark, double phase) {
    public static final String NO_FIELD = "-";

    /** What can be turned on and off. */
    public enum Layer {
        EDGES,
        GHOST,
        MIRRORS,
        GLYPHS,
        NORMALS,
        ARROWS,
        CROSSES,
        MARKED,
        PROFILE,
        CIRCLES,
        YARNS,
        WRINKLES,
        LEVELS,
        PONDS,
        INTERIOR,
        REVOLVED;

        /** The layer that switches an overlay. */
        public static Layer of(Overlay overlay) {
            if (overlay instanceof Overlay.Arrows) {
                return ARROWS;
            }
            if (overlay instanceof Overlay.Crosses) {
                return CROSSES;
            }
            if (overlay instanceof Overlay.Strokes strokes) {
                return switch (strokes.kind()) {
                    case YARNS -> YARNS;
                    case STRESSES -> CROSSES;
                    case WRINKLES -> WRINKLES;
                };
            }
            if (overlay instanceof Overlay.Levels) {
                return LEVELS;
            }
            if (overlay instanceof Overlay.Interior) {
                return INTERIOR;
            }
            if (overlay instanceof Overlay.Revolved) {
                return REVOLVED;
            }
            if (overlay instanceof Overlay.Traces) {
                return GLYPHS;
            }
            if (overlay instanceof Overlay.Circles) {
                return CIRCLES;
            }
            if (overlay instanceof Overlay.Ponds) {
                return PONDS;
            }
            return overlay instanceof Overlay.Highlight ? MARKED : PROFILE;
        }
    }

    public Appearance {
        layers = Set.copyOf(layers);
    }

    /** An appearance at rest. */
    public Appearance(String field, OptionalDouble scale, Set<Layer> layers, String selection, boolean dark) {
        this(field, scale, layers, selection, dark, 1);
    }

    /** The same, with nothing that has to be computed from the results. */
    public Appearance withoutField() {
        Set<Layer> plain = new HashSet<>(layers);
        plain.removeAll(Set.of(
                Layer.ARROWS,
                Layer.CROSSES,
                Layer.PROFILE,
                Layer.CIRCLES,
                Layer.YARNS,
                Layer.WRINKLES,
                Layer.LEVELS,
                Layer.PONDS));
        return new Appearance(NO_FIELD, scale, plain, selection, dark, phase);
    }

    boolean shows(Layer layer) {
        return layers.contains(layer);
    }
}
