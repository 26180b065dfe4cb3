package dev.brink.mesh.plane;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A constrained Delaunay triangulation, kept so by Lawson's flips. It is stored as the triangle to the left of each
 * directed edge, after Shewchuk.
 */
final class Triangulation {
    private final List<Vec3> nodes;
    private final Map<Long, Cell> leftOf = new LinkedHashMap<>();
    private final Set<Long> fixed = new HashSet<>();
    private final Map<Long, Integer> cuts = new HashMap<>();
    private Consumer<Cell> onNewCell = cell -> {};
    private Cell latest;

    /** The Delaunay triangulation of some distinct points, and of three more that lie far around them. */
    Triangulation(List<Vec3> points, Cancellation cancellation) {
        nodes = new ArrayList<>(points);
        Box box = Box.around(points);
        for (Vec3 corner : List.of(new Vec3(-4, -2, 0), new Vec3(4, -2, 0), new Vec3(0, 4, 0))) {
            nodes.add(box.centre().plus(corner.times(box.diagonal())));
        }
        latest = new Cell(points.size(), points.size() + 1, points.size() + 2, 0);
        add(latest);
        for (int node = 0; node < points.size(); node++) {
            cancellation.check();
            place(node, walkTo(points.get(node)));
        }
    }

    List<Vec3> nodes() {
        return nodes;
    }

    Vec3 node(int index) {
        return nodes.get(index);
    }

    int cellCount() {
        return leftOf.size() / 3;
    }

    List<Cell> cells() {
        return leftOf.values().stream()
                .filter(cell -> cell.equals(cell.canonical()))
                .toList();
    }

    @Nullable
    Cell leftOf(Segment edge) {
        return leftOf.get(key(edge));
    }

    /** The neighbour across a cell's first edge, unless that edge is fixed. */
    @Nullable
    Cell across(Cell cell) {
        return isFixed(cell.edge()) ? null : leftOf(cell.edge().reversed());
    }

    boolean has(Cell cell) {
        return cell.equals(leftOf(cell.edge()));
    }

    boolean hasEdge(Segment edge) {
        return leftOf(edge) != null || leftOf(edge.reversed()) != null;
    }

    boolean isFixed(Segment edge) {
        return fixed.contains(edge.key());
    }

    boolean inCircle(Cell cell, Vec3 point) {
        return Planar.inCircle(node(cell.a()), node(cell.b()), node(cell.c()), point);
    }

    /** On which side of a cell's first edge a point lies: 1 for the cell's own. */
    int side(Cell cell, Vec3 point) {
        return Planar.side(node(cell.a()), node(cell.b()), point);
    }

    void onNewCell(Consumer<Cell> listener) {
        onNewCell = listener;
    }

    void add(Cell cell) {
        cell.turns().forEach(turn -> leftOf.put(key(turn.edge()), turn));
        latest = cell;
        onNewCell.accept(cell);
    }

    void remove(Cell cell) {
        cell.turns().forEach(turn -> leftOf.remove(key(turn.edge())));
    }

    /** Makes a segment an edge for good by flipping those that cross it (Sloan 1993), unless a fixed one does. */
    boolean fix(Segment segment) {
        Deque<Segment> crossing = new ArrayDeque<>();
        Deque<Segment> doubtful = new ArrayDeque<>();
        if (!hasEdge(segment)) {
            leftOf.values().stream()
                    .map(Cell::edge)
                    .filter(edge -> edge.from() < edge.to() && cross(edge, segment))
                    .forEach(crossing::add);
        }
        for (int idle = 0; idle < crossing.size(); ) {
            Segment edge = crossing.remove();
            Cell cell = Objects.requireNonNull(leftOf(edge));
            Cell other = across(cell);
            if (other == null) {
                return false;
            }
            Segment diagonal = new Segment(cell.c(), other.c());
            if (cross(edge, diagonal)) {
                flip(cell, other, doubtful);
                (cross(diagonal, segment) ? crossing : doubtful).add(diagonal);
                idle = 0;
            } else {
                crossing.add(edge);
                idle++;
            }
        }
        fixed.add(segment.key());
        restoreDelaunay(doubtful);
        return hasEdge(segment);
    }

    /** Adds a node in a cell, or on one of its edges. */
    void insert(Vec3 point, Cell holder) {
        nodes.add(point);
        place(nodes.size() - 1, holder);
    }

    /** Adds a node on an edge, and returns it. */
    int cut(Segment edge, Vec3 point) {
        nodes.add(point);
        cut(edge, nodes.size() - 1);
        return nodes.size() - 1;
    }

    /** Records that what was one segment runs through a node. */
    void noteCut(Segment segment, int node) {
        cuts.put(segment.key(), node);
    }

    /** The edges into which a fixed segment has been cut, in order. */
    Stream<Segment> pieces(Segment segment) {
        Integer middle = cuts.get(segment.key());
        return middle == null
                ? Stream.of(segment)
                : Stream.concat(pieces(new Segment(segment.from(), middle)), pieces(new Segment(middle, segment.to())));
    }

    private Cell walkTo(Vec3 point) {
        Cell cell = latest;
        for (Cell exit = exit(cell, point); exit != null; exit = exit(cell, point)) {
            cell = Objects.requireNonNull(across(exit));
        }
        return cell;
    }

    /** The cell seen from an edge that a point lies beyond; none if the cell holds the point. */
    @Nullable
    Cell exit(Cell cell, Vec3 point) {
        return cell.turns().stream()
                .filter(turn -> side(turn, point) < 0)
                .findFirst()
                .orElse(null);
    }

    private void place(int node, Cell holder) {
        for (Cell turn : holder.turns()) {
            if (side(turn, node(node)) == 0) {
                cut(turn.edge(), node);
                return;
            }
        }
        remove(holder);
        holder.turns().forEach(turn -> add(turn.with(turn.a(), turn.b(), node)));
        restoreDelaunay(new ArrayDeque<>(holder.turns().stream().map(Cell::edge).toList()));
    }

    private void cut(Segment edge, int node) {
        Deque<Segment> doubtful = new ArrayDeque<>();
        for (Segment side : List.of(edge, edge.reversed())) {
            Cell cell = leftOf(side);
            if (cell != null) {
                remove(cell);
                for (Cell turn : cell.turns().subList(1, 3)) {
                    add(turn.with(turn.a(), turn.b(), node));
                    doubtful.add(turn.edge());
                }
            }
        }
        if (fixed.remove(edge.key())) {
            fixed.add(Mesh.edgeKey(edge.from(), node));
            fixed.add(Mesh.edgeKey(node, edge.to()));
            noteCut(edge, node);
        }
        restoreDelaunay(doubtful);
    }

    private void restoreDelaunay(Deque<Segment> doubtful) {
        while (!doubtful.isEmpty()) {
            Cell cell = leftOf(doubtful.pop());
            Cell other = cell == null ? null : across(cell);
            if (cell != null && other != null && inCircle(cell, node(other.c()))) {
                flip(cell, other, doubtful);
            }
        }
    }

    private void flip(Cell cell, Cell other, Deque<Segment> doubtful) {
        remove(cell);
        remove(other);
        add(cell.with(cell.c(), cell.a(), other.c()));
        add(cell.with(other.c(), cell.b(), cell.c()));
        for (Cell old : List.of(cell, other)) {
            old.turns().subList(1, 3).forEach(turn -> doubtful.push(turn.edge()));
        }
    }

    private boolean cross(Segment first, Segment second) {
        return straddles(first, second) && straddles(second, first);
    }

    private boolean straddles(Segment ends, Segment line) {
        Vec3 a = node(line.from());
        Vec3 b = node(line.to());
        return Planar.side(a, b, node(ends.from())) * Planar.side(a, b, node(ends.to())) < 0;
    }

    private static long key(Segment edge) {
        return edge.from() < edge.to() ? edge.key() : ~edge.key();
    }
}
