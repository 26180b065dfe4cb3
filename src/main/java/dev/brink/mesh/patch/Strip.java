package dev.brink.mesh.patch;

import java.util.ArrayList;
import java.util.List;

/** The part of a block between two neighbouring cuts. All its sides run the same way and have as many elements. */
final class Strip {
    final Block block;
    final Direction direction;
    final double from;
    final double to;

    /** One at each cut of the other direction. */
    final List<Side> sides = new ArrayList<>();

    Strip(Block block, Direction direction, double from, double to) {
        this.block = block;
        this.direction = direction;
        this.from = from;
        this.to = to;
    }

    /** The number of elements that its own patch asks for. */
    double wanted() {
        return block.spacing(direction).count(from, to);
    }
}
