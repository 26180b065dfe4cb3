package dev.brink.mesh.fill;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Moves each free node towards the middle of its neighbours, as long as the worst corner about it does not suffer. */
final class Smoothing {
    private static final int SWEEPS = 8;

    /** A corner with this sine is good enough to give way to an even spacing. */
    private static final double GOOD = 0.7;

    private Smoothing() {}

    /** The first {@code fixed} nodes stay. */
    static void relax(List<Vec3> nodes, int fixed, List<int[]> cells, Cancellation cancellation) {
        List<List<int[]>> around =
                Stream.<List<int[]>>generate(ArrayList::new).limit(nodes.size()).toList();
        cells.forEach(
                cell -> Arrays.stream(cell).forEach(node -> around.get(node).add(cell)));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int node = fixed; node < nodes.size(); node++) {
                cancellation.check();
                move(node, around.get(node), nodes);
            }
        }
    }

    /** The least sine of a cell's corners, which is negative if it is folded. */
    static double quality(int[] cell, List<Vec3> nodes) {
        double least = 1;
        for (int k = 0; k < cell.length; k++) {
            Vec3 corner = nodes.get(cell[k]);
            Vec3 ahead = nodes.get(cell[(k + 1) % cell.length]).minus(corner);
            Vec3 behind = nodes.get(cell[(k + cell.length - 1) % cell.length]).minus(corner);
            least = Math.min(least, ahead.cross(behind).z() / Math.sqrt(ahead.dot(ahead) * behind.dot(behind)));
        }
        return least;
    }

    private static void move(int node, List<int[]> cells, List<Vec3> nodes) {
        Vec3 start = nodes.get(node);
        Vec3 middle = Vec3.ZERO;
        for (int[] cell : cells) {
            for (int corner : cell) {
                middle = corner == node
                        ? middle
                        : middle.plus(nodes.get(corner).times(1.0 / (cell.length - 1) / cells.size()));
            }
        }
        double wanted = Math.min(GOOD, worst(cells, nodes));
        for (double share = 1; share > 0.2 && !cells.isEmpty(); share /= 2) {
            nodes.set(node, start.towards(middle, share));
            if (worst(cells, nodes) >= wanted) {
                return;
            }
        }
        nodes.set(node, start);
    }

    private static double worst(List<int[]> cells, List<Vec3> nodes) {
        double worst = 1;
        for (int[] cell : cells) {
            worst = Math.min(worst, quality(cell, nodes));
        }
        return worst;
    }
}
