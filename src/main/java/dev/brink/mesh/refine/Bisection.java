package dev.brink.mesh.refine;

import dev.brink.mesh.Mesh;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Newest-vertex and longest-edge bisection. A cell's base is always the first of its edges to be split, and the two
 * schemes differ only in which edge of a new cell is its base. One step splits only edges that the mesh already has,
 * so it ends whatever the first mesh is like.
 */
final class Bisection implements Refinement {
    /** A ray of a fan may be split on its own unless its cell has an edge that is this much longer. */
    private static final double UNEVEN = 1.4;

    private final Mesh mesh;
    private final List<Triangle> cells;
    private final int[] parents;
    private final Fans fans;
    private final boolean newestVertex;

    private Bisection(Mesh mesh, List<Triangle> cells, int[] parents, Fans fans, boolean newestVertex) {
        this.mesh = mesh;
        this.cells = cells;
        this.parents = parents;
        this.fans = fans;
        this.newestVertex = newestVertex;
    }

    static Bisection of(Mesh mesh, Fans fans, boolean newestVertex) {
        int[] all = IntStream.range(0, mesh.cellCount()).toArray();
        List<Triangle> cells = Arrays.stream(all)
                .mapToObj(cell -> Triangle.of(mesh, cell).onLongestEdge(mesh.nodes()))
                .toList();
        return new Bisection(mesh, cells, all, fans, newestVertex);
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int parent(int cell) {
        return parents[cell];
    }

    @Override
    public Refinement withNarrowestWedge(double angle) {
        return new Bisection(mesh, cells, parents, fans.withNarrowest(angle), newestVertex);
    }

    @Override
    public Refinement refine(BitSet marked) {
        Midpoints midpoints = splitEdges(marked);
        List<Triangle> children = new ArrayList<>();
        IntStream.Builder origins = IntStream.builder();
        for (int index = 0; index < cells.size(); index++) {
            Triangle cell = cells.get(index);
            boolean keepsPeaks = newestVertex && !fans.touch(cell);
            for (Triangle child : pieces(onFirstCut(cell, midpoints), midpoints)) {
                children.add(keepsPeaks ? child : child.onLongestEdge(midpoints.nodes()));
                origins.add(index);
            }
        }
        int[] from = origins.build().toArray();
        return new Bisection(midpoints.mesh(children, from, mesh), children, from, fans, newestVertex);
    }

    /** Splits the bases of the marked cells, and then of every cell that has another edge split. */
    private Midpoints splitEdges(BitSet marked) {
        Map<Long, List<Triangle>> beside = new HashMap<>();
        for (Triangle cell : cells) {
            for (Triangle turn : cell.turns()) {
                beside.computeIfAbsent(turn.base(), key -> new ArrayList<>(2)).add(cell);
            }
        }
        Deque<Triangle> toSplit = new ArrayDeque<>();
        marked.stream().mapToObj(cells::get).forEach(cell -> {
            toSplit.add(cell);
            Optional.ofNullable(fans.wedge(cell, mesh.nodes())).ifPresent(toSplit::add);
        });
        Midpoints midpoints = new Midpoints(mesh.nodes());
        while (!toSplit.isEmpty()) {
            Triangle edge = toSplit.remove();
            if (!midpoints.isBaseSplit(edge)) {
                midpoints.splitBase(edge);
                beside.getOrDefault(edge.base(), List.of()).stream()
                        .filter(cell -> mustSplitBase(cell, edge))
                        .forEach(toSplit::add);
            }
        }
        return midpoints;
    }

    private boolean mustSplitBase(Triangle cell, Triangle splitEdge) {
        Triangle wedge = fans.wedge(cell, mesh.nodes());
        if (wedge == null) {
            return true;
        }
        boolean gainsRay = wedge.base() == splitEdge.base();
        return !gainsRay && cell.baseLength(mesh.nodes()) > UNEVEN * splitEdge.baseLength(mesh.nodes());
    }

    private Triangle onFirstCut(Triangle cell, Midpoints midpoints) {
        Triangle wedge = fans.wedge(cell, mesh.nodes());
        if (wedge != null && midpoints.isBaseSplit(wedge)) {
            return wedge;
        }
        return cell.turns().stream().filter(midpoints::isBaseSplit).findFirst().orElse(cell);
    }

    private static List<Triangle> pieces(Triangle cell, Midpoints midpoints) {
        if (!midpoints.isBaseSplit(cell)) {
            return List.of(cell);
        }
        return cell.halves(midpoints.splitBase(cell)).stream()
                .flatMap(half -> pieces(half, midpoints).stream())
                .toList();
    }
}
