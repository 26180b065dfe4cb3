package dev.brink.mesh.fill;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns triangles into quadrilaterals of half their size: pairs are merged, and every cell is split at its middle. */
final class Quadrangulation {
    /** The least sine of a corner at which a pair is still better merged. */
    private static final double WORTH_MERGING = 0.47;

    private Quadrangulation() {}

    private record Pair(int first, int second, int[] corners, double quality) {}

    /** The triangles, with the squarest pairs merged first. No kept edge is removed. */
    static List<int[]> merge(List<int[]> triangles, List<Vec3> nodes, Set<Long> kept) {
        List<Pair> pairs = new ArrayList<>();
        Map<Long, Integer> firstAt = new HashMap<>();
        for (int cell = 0; cell < triangles.size(); cell++) {
            int[] t = triangles.get(cell);
            for (int k = 0; k < 3; k++) {
                int from = t[k];
                int to = t[(k + 1) % 3];
                Integer other = firstAt.putIfAbsent(Mesh.edgeKey(from, to), cell);
                if (other != null && !kept.contains(Mesh.edgeKey(from, to))) {
                    int beyond = Arrays.stream(triangles.get(other)).sum() - from - to;
                    int[] corners = {from, beyond, to, t[(k + 2) % 3]};
                    pairs.add(new Pair(cell, other, corners, Smoothing.quality(corners, nodes)));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::quality).reversed());
        List<int[]> cells = new ArrayList<>();
        BitSet merged = new BitSet();
        for (Pair pair : pairs) {
            if (pair.quality() > WORTH_MERGING && !merged.get(pair.first()) && !merged.get(pair.second())) {
                merged.set(pair.first());
                merged.set(pair.second());
                cells.add(pair.corners());
            }
        }
        IntStream.range(0, triangles.size())
                .filter(cell -> !merged.get(cell))
                .forEach(cell -> cells.add(triangles.get(cell)));
        return cells;
    }

    /** A quadrilateral at each corner of each cell. Adds to the nodes, and to the middles of edges, by their keys. */
    static List<int[]> split(List<int[]> cells, List<Vec3> nodes, Map<Long, Integer> middles) {
        List<int[]> quadrilaterals = new ArrayList<>();
        for (int[] cell : cells) {
            int n = cell.length;
            int[] middle = new int[n];
            Arrays.setAll(
                    middle,
                    k -> middles.computeIfAbsent(
                            Mesh.edgeKey(cell[k], cell[(k + 1) % n]),
                            edge -> addMean(nodes, cell[k], cell[(k + 1) % n])));
            int centre = addMean(nodes, middle);
            for (int k = 0; k < n; k++) {
                quadrilaterals.add(new int[] {cell[k], middle[k], centre, middle[(k + n - 1) % n]});
            }
        }
        return quadrilaterals;
    }

    private static int addMean(List<Vec3> nodes, int... of) {
        nodes.add(Vec3.mean(Arrays.stream(of).mapToObj(nodes::get).toArray(Vec3[]::new)));
        return nodes.size() - 1;
    }
}
