package dev.brink.mesh.refine;

import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes at which fans of cells meet. A stress that jumps at such a node can turn only across the edges that leave
 * it, and no shape-preserving scheme adds to those, so the cells there are split through the node instead (Muñoz,
 * Bonet, Huerta and Peraire 2009, as told by Li 2014, section 6.3.4).
 */
final class Fans {
    private final BitSet centres;

    /** A cell narrower than this gains no ray: the error falls with the angle's square, and slivers do harm. */
    private final double narrowest;

    Fans(int[] nodes) {
        this(new BitSet(), Math.toRadians(2));
        Arrays.stream(nodes).forEach(centres::set);
    }

    private Fans(BitSet centres, double narrowest) {
        this.centres = centres;
        this.narrowest = narrowest;
    }

    Fans withNarrowest(double angle) {
        return new Fans(centres, angle);
    }

    boolean touch(Triangle cell) {
        return centres.get(cell.peak()) || centres.get(cell.left()) || centres.get(cell.right());
    }

    /** The cell with a fan's centre as its peak, if it can take another ray from there; of two, the wider. */
    @Nullable
    Triangle wedge(Triangle cell, List<Vec3> nodes) {
        if (!touch(cell)) {
            return null;
        }
        return cell.turns().stream()
                .filter(turn -> centres.get(turn.peak()) && turn.peakAngle(nodes) > narrowest)
                .max(Comparator.comparingDouble(turn -> turn.peakAngle(nodes)))
                .orElse(null);
    }
}
