package dev.brink.mesh.patch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The part of a block that two strips have in common.
 *
 * @param sides in the order of {@link Border}
 */
record Tile(Block block, List<Side> sides) {
    Side side(Border border) {
        return sides.get(border.edge);
    }

    /** The side that is only a point, if the tile is a triangle. */
    Optional<Border> pole() {
        return Arrays.stream(Border.values()).filter(b -> side(b).isPole()).findFirst();
    }

    Surface surface() {
        Strip u = side(Border.V0).strip();
        Strip v = side(Border.U0).strip();
        return block.surface.window(u.from, u.to, v.from, v.to);
    }
}
