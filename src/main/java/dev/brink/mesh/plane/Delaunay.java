package dev.brink.mesh.plane;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Triangulates points as they are, adding none. */
public final class Delaunay {
    private Delaunay() {}

    /**
     * The anticlockwise triangles of the constrained Delaunay triangulation that lie to the left of the borders.
     *
     * @param borders closed loops of edges, each as its two nodes
     * @param lines other edges to keep
     * @return nothing, if some of the edges cross or the loops are not closed
     */
    public static Optional<List<int[]>> within(
            List<Vec3> points, List<int[]> borders, List<int[]> lines, Cancellation cancellation) {
        Triangulation all = new Triangulation(points, cancellation);
        if (!Stream.concat(borders.stream(), lines.stream()).allMatch(edge -> all.fix(new Segment(edge[0], edge[1])))) {
            return Optional.empty();
        }
        Set<Segment> walls =
                borders.stream().map(edge -> new Segment(edge[0], edge[1])).collect(Collectors.toSet());
        Deque<Segment> entrances = new ArrayDeque<>();
        borders.forEach(edge -> entrances.add(new Segment(edge[0], edge[1])));
        Set<Cell> inside = new LinkedHashSet<>();
        while (!entrances.isEmpty()) {
            Cell cell = all.leftOf(entrances.remove());
            if (cell == null) {
                return Optional.empty();
            }
            if (inside.add(cell.canonical())) {
                cell.turns().stream()
                        .map(Cell::edge)
                        .filter(edge -> !walls.contains(edge))
                        .forEach(edge -> entrances.add(edge.reversed()));
            }
        }
        return Optional.of(inside.stream()
                .map(cell -> new int[] {cell.a(), cell.b(), cell.c()})
                .toList());
    }
}
