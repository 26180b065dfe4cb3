package dev.brink.mesh.refine;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Red-green refinement (Bank, Sherman and Weiser 1983). What lasts is a mesh of red cells, each with at most one
 * node hanging on its edges. The green cuts that take those nodes up are made afresh for each mesh, so that they
 * never spoil a shape twice.
 */
final class RedGreen implements Refinement {
    /** A red cell, and where in the last mesh the one or two cells of its ancestor there are. */
    private record Red(Triangle shape, int firstCell, int cellCount) {}

    private final Mesh mesh;
    private final List<Red> reds;
    private final Midpoints midpoints;
    private final int[] parents;
    private final Fans fans;
    private final boolean uniform;

    private RedGreen(Mesh mesh, List<Red> reds, Midpoints midpoints, int[] parents, Fans fans, boolean uniform) {
        this.mesh = mesh;
        this.reds = reds;
        this.midpoints = midpoints;
        this.parents = parents;
        this.fans = fans;
        this.uniform = uniform;
    }

    static RedGreen of(Mesh mesh, Fans fans, boolean uniform) {
        int[] all = IntStream.range(0, mesh.cellCount()).toArray();
        List<Red> reds = Arrays.stream(all)
                .mapToObj(cell -> new Red(Triangle.of(mesh, cell), cell, 1))
                .toList();
        return new RedGreen(mesh, reds, new Midpoints(mesh.nodes()), all, fans, uniform);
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
        return new RedGreen(mesh, reds, midpoints, parents, fans.withNarrowest(angle), uniform);
    }

    @Override
    public Refinement refine(BitSet marked) {
        Midpoints next = midpoints.copy();
        List<Red> finer = splitWhere(reds, next, red -> uniform || isMarked(red, marked));
        for (int count = 0; count < finer.size(); ) {
            count = finer.size();
            finer = splitWhere(finer, next, red -> isBeyondGreen(red.shape, next));
        }
        return closed(finer, next);
    }

    private static boolean isMarked(Red red, BitSet marked) {
        return marked.get(red.firstCell) || marked.get(red.firstCell + red.cellCount - 1);
    }

    private static boolean isBeyondGreen(Triangle cell, Midpoints midpoints) {
        int hanging = 0;
        for (Triangle turn : cell.turns()) {
            if (midpoints.isBaseSplit(turn)) {
                int middle = midpoints.splitBase(turn);
                hanging += midpoints.isSplit(turn.left(), middle) || midpoints.isSplit(middle, turn.right()) ? 2 : 1;
            }
        }
        return hanging > 1;
    }

    private List<Red> splitWhere(List<Red> cells, Midpoints next, Predicate<Red> chosen) {
        List<Red> result = new ArrayList<>();
        for (Red red : cells) {
            if (chosen.test(red)) {
                children(red.shape, next).forEach(child -> result.add(new Red(child, red.firstCell, red.cellCount)));
            } else {
                result.add(red);
            }
        }
        return result;
    }

    private List<Triangle> children(Triangle cell, Midpoints next) {
        Triangle wedge = fans.wedge(cell, next.nodes());
        Triangle t = wedge == null ? cell : wedge;
        int left = next.split(t.peak(), t.left());
        int right = next.split(t.peak(), t.right());
        int base = next.splitBase(t);
        List<Triangle> children = new ArrayList<>();
        children.add(new Triangle(left, t.left(), base));
        children.add(new Triangle(right, base, t.right()));
        for (Triangle inner : List.of(new Triangle(t.peak(), left, right), new Triangle(base, right, left))) {
            children.addAll(wedge == null ? List.of(inner) : inner.halves(next.splitBase(inner)));
        }
        return children;
    }

    private RedGreen closed(List<Red> finer, Midpoints next) {
        List<Triangle> cells = new ArrayList<>();
        List<Red> placed = new ArrayList<>();
        IntStream.Builder origins = IntStream.builder();
        for (Red red : finer) {
            List<Triangle> pieces = red.shape.turns().stream()
                    .filter(next::isBaseSplit)
                    .findFirst()
                    .map(turn -> turn.halves(next.splitBase(turn)))
                    .orElse(List.of(red.shape));
            placed.add(new Red(red.shape, cells.size(), pieces.size()));
            cells.addAll(pieces);
            pieces.forEach(piece -> origins.add(holder(piece, red, next.nodes())));
        }
        int[] from = origins.build().toArray();
        return new RedGreen(next.mesh(cells, from, mesh), placed, next, from, fans, uniform);
    }

    /** Of the two halves of a green pair, the first is to the left of its cut, which runs from corner 0 to 1. */
    private int holder(Triangle piece, Red red, List<Vec3> nodes) {
        if (red.cellCount == 1) {
            return red.firstCell;
        }
        Vec3 centroid = Vec3.mean(nodes.get(piece.peak()), nodes.get(piece.left()), nodes.get(piece.right()));
        Vec3[] first = mesh.cornerPoints(red.firstCell);
        Vec3 side = first[1].minus(first[0]).cross(centroid.minus(first[0]));
        return side.dot(mesh.areaVector(red.firstCell)) >= 0 ? red.firstCell : red.firstCell + 1;
    }
}
