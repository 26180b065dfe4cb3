package dev.brink.analysis.shell;

import dev.brink.mesh.Mesh;
import dev.brink.mesh.Skin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** Finds the closed hollows of a surface, by flooding it inward from the edges where water can run off. Up is z. */
final class Ponds {
    /** Against the size of the structure: a level gutter has hollows this deep from its mesh alone. */
    private static final double RIPPLE = 1e-5;

    private Ponds() {}

    /** The depth of water at each node when every hollow among some cells is full. */
    static double[] depths(Mesh mesh, int[] cells, IntToDoubleFunction height, Set<Long> walled) {
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        for (int cell : cells) {
            for (int node : mesh.cell(cell)) {
                Arrays.stream(mesh.cell(cell))
                        .forEach(neighbours.computeIfAbsent(node, ignored -> new ArrayList<>())::add);
            }
        }
        record Flooded(int node, double level) {}
        PriorityQueue<Flooded> shore = new PriorityQueue<>(Comparator.comparingDouble(Flooded::level));
        for (int[] edge : Skin.ofCells(mesh, cells)) {
            if (!walled.contains(Mesh.edgeKey(edge[0], edge[1]))) {
                Arrays.stream(edge).forEach(node -> shore.add(new Flooded(node, height.applyAsDouble(node))));
            }
        }
        double flat = RIPPLE * mesh.bounds().diagonal();
        double[] depths = new double[mesh.nodeCount()];
        BitSet reached = new BitSet();
        while (!shore.isEmpty()) {
            Flooded lowest = shore.remove();
            if (!reached.get(lowest.node)) {
                reached.set(lowest.node);
                double depth = lowest.level - height.applyAsDouble(lowest.node);
                depths[lowest.node] = depth > flat ? depth : 0;
                neighbours.getOrDefault(lowest.node, List.of()).stream()
                        .filter(next -> !reached.get(next))
                        .forEach(next ->
                                shore.add(new Flooded(next, Math.max(lowest.level, height.applyAsDouble(next)))));
            }
        }
        return depths;
    }
}
