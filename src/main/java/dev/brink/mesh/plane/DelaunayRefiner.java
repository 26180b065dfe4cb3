package dev.brink.mesh.plane;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.TooLargeException;
import dev.brink.numeric.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Ruppert's refinement (1995). A triangle that is too thin or too large gets a node at the centre of its circle,
 * unless that would crowd a segment, which is then cut instead. Fans are left as they are.
 */
final class DelaunayRefiner {
    static final double SMALLEST_ANGLE = Math.toRadians(25);

    /** As a share of the domain's extent: nothing this short is cut, so that refinement ends on any input. */
    private static final double SHORTEST = 1e-6;

    private final Triangulation triangulation;
    private final FanLayout fans;
    private final Sizing sizing;
    private final Wedges wedges;
    private final int givenNodes;
    private final double extent;
    private final Deque<Cell> unchecked = new ArrayDeque<>();

    DelaunayRefiner(Network network, FanLayout fans, Triangulation triangulation, Sizing sizing, double extent) {
        this.triangulation = triangulation;
        this.fans = fans;
        this.sizing = sizing;
        this.extent = extent;
        wedges = new Wedges(network, triangulation);
        givenNodes = network.nodes().size();
    }

    void run(int mostCells, Cancellation cancellation) {
        unchecked.addAll(triangulation.cells());
        triangulation.onNewCell(unchecked::add);
        while (!unchecked.isEmpty()) {
            cancellation.check();
            Cell cell = unchecked.remove();
            if (triangulation.has(cell) && isPoor(cell)) {
                improve(cell);
            }
            if (triangulation.cellCount() > mostCells) {
                throw new TooLargeException("the mesh would have over " + mostCells + " elements");
            }
        }
    }

    private boolean isPoor(Cell cell) {
        List<Cell> byLength = cell.turns().stream()
                .sorted(Comparator.comparingDouble(turn -> length(turn.edge())))
                .toList();
        Cell shortest = byLength.get(0);
        if (cell.turns().stream().allMatch(turn -> fans.isSpokeOrRim(turn.edge()))) {
            return false;
        }
        Vec3[] p = corners(shortest);
        if (length(byLength.get(2).edge()) > (1 + 1e-6) * sizing.in(cell.region(), Vec3.mean(p))) {
            return true;
        }
        return Planar.angle(p[2], p[0], p[1]) < SMALLEST_ANGLE
                && length(shortest.edge()) > SHORTEST * extent
                && !wedges.excuse(shortest);
    }

    private void improve(Cell cell) {
        Vec3[] p = corners(cell);
        Vec3 centre = Planar.circumcentre(p[0], p[1], p[2]);
        List<Cell> cavity = cavity(cell, centre);
        Optional<Cell> holder = cavity.stream()
                .filter(near -> triangulation.exit(near, centre) == null)
                .findFirst();
        List<Cell> crowded = cavity.stream()
                .flatMap(near -> near.turns().stream())
                .filter(turn -> triangulation.isFixed(turn.edge()) && crowds(centre, turn, holder.isEmpty()))
                .toList();
        if (crowded.isEmpty()) {
            holder.ifPresent(found -> triangulation.insert(centre, found));
            return;
        }
        crowded.stream()
                .map(Cell::edge)
                .filter(edge -> !fans.isSpokeOrRim(edge) && length(edge) > SHORTEST * extent)
                .findFirst()
                .ifPresent(edge -> {
                    wedges.noteCut(edge, triangulation.cut(edge, cutPoint(edge)));
                    unchecked.add(cell);
                });
    }

    /** The cells whose circles hold a point, as far as they can be reached without crossing a segment. */
    private List<Cell> cavity(Cell start, Vec3 point) {
        List<Cell> cavity = new ArrayList<>(List.of(start.canonical()));
        Set<Cell> seen = new HashSet<>(cavity);
        for (int i = 0; i < cavity.size(); i++) {
            for (Cell turn : cavity.get(i).turns()) {
                Cell next = triangulation.across(turn);
                if (next != null && seen.add(next.canonical()) && triangulation.inCircle(next, point)) {
                    cavity.add(next);
                }
            }
        }
        return cavity;
    }

    /** Whether a point is in the circle on a segment, or behind it. A rim cannot be cut, so it lets a point nearer. */
    private boolean crowds(Vec3 point, Cell side, boolean outOfReach) {
        double subtended = Planar.angle(point, triangulation.node(side.a()), triangulation.node(side.b()));
        double limit = fans.isSpokeOrRim(side.edge()) ? Math.PI - 2 * SMALLEST_ANGLE : Math.PI / 2 + 1e-6;
        return subtended > limit || (outOfReach && triangulation.side(side, point) < 0);
    }

    /**
     * The middle, except next to a node of the input. There the cuts of all segments fall on the same circles about
     * the node, or at a sharp corner they would provoke each other for ever.
     */
    private Vec3 cutPoint(Segment edge) {
        Segment outwards = edge.from() < edge.to() ? edge : edge.reversed();
        double length = length(edge);
        double distance = length / 2;
        if (outwards.from() < givenNodes && outwards.to() >= givenNodes) {
            distance = Math.scalb(extent, Math.getExponent(length / extent / 1.5));
        }
        return triangulation.node(outwards.from()).towards(triangulation.node(outwards.to()), distance / length);
    }

    private double length(Segment edge) {
        return triangulation.node(edge.from()).distanceTo(triangulation.node(edge.to()));
    }

    private Vec3[] corners(Cell cell) {
        return new Vec3[] {triangulation.node(cell.a()), triangulation.node(cell.b()), triangulation.node(cell.c())};
    }
}
