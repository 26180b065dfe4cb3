package dev.brink.result;

import dev.brink.numeric.Vec3;

/**
 * A symbol at a node for a support, a load or a monitor.
 *
 * @param owner the model item it stands for, such as {@code supports.hinge}
 * @param direction a unit vector: the held, loaded or watched direction or axis, or a symmetry plane's normal
 */
public record Glyph(Kind kind, String owner, int node, Vec3 direction) {
    /** What a glyph shows. */
    public enum Kind {
        HELD_TRANSLATION,
        HELD_ROTATION,
        SYMMETRY,
        SPRING,
        ROTATIONAL_SPRING,
        /** The node that the other nodes of its owner's part follow rigidly. Its direction has no meaning. */
        TIE,
        /** A pinned end of a strut, which tells its owner from a cable. Its direction has no meaning. */
        STRUT_END,
        PRESCRIBED,
        FORCE,
        MOMENT,
        MONITOR
    }
}
