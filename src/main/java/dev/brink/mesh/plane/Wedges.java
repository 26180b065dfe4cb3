package dev.brink.mesh.plane;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Knows the sharp corners of the input, in which no number of nodes would make the triangles well shaped. */
final class Wedges {
    /** Between segments that meet this sharply, any triangle will do. */
    private static final double NEEDLE = Math.toRadians(8);

    private static final double SHARP = Math.toRadians(61);

    private final Triangulation triangulation;
    private final Map<Integer, List<Segment>> segmentsAt = new HashMap<>();

    Wedges(Network network, Triangulation triangulation) {
        this.triangulation = triangulation;
        for (Segment segment : network.segments()) {
            put(segment.from(), segment);
            triangulation.pieces(segment).forEach(piece -> put(piece.to(), segment));
        }
    }

    void noteCut(Segment edge, int node) {
        at(edge.from()).stream().filter(at(edge.to())::contains).toList().forEach(segment -> put(node, segment));
    }

    /**
     * Whether a corner of the input accounts for a thin cell, which is seen from its shortest edge. That is so if the
     * edge joins the corner's two sides at one distance from it (Miller, Pav and Walkington 2003).
     */
    boolean excuse(Cell cell) {
        for (Cell turn : cell.turns()) {
            for (Segment first : at(turn.a())) {
                for (Segment second : at(turn.b())) {
                    if (!first.equals(second) && spans(turn, first, second, turn.equals(cell))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean spans(Cell turn, Segment first, Segment second, boolean shortest) {
        int apex = second.endsAt(first.from()) ? first.from() : first.to();
        if (!second.endsAt(apex)) {
            return false;
        }
        Vec3 tip = triangulation.node(apex);
        double angle =
                Planar.angle(tip, triangulation.node(first.otherEnd(apex)), triangulation.node(second.otherEnd(apex)));
        if (angle < NEEDLE && (at(turn.c()).contains(first) || at(turn.c()).contains(second))) {
            return true;
        }
        double ratio = tip.distanceTo(triangulation.node(turn.a())) / tip.distanceTo(triangulation.node(turn.b()));
        return shortest && angle < SHARP && Math.abs(ratio - 1) < 0.01;
    }

    private List<Segment> at(int node) {
        return segmentsAt.getOrDefault(node, List.of());
    }

    private void put(int node, Segment segment) {
        segmentsAt.computeIfAbsent(node, key -> new ArrayList<>()).add(segment);
    }
}
