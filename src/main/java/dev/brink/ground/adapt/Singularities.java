package dev.brink.ground.adapt;

import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Edges;
import dev.brink.ground.problem.GroundProblem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The nodes of the outline at which the stress may jump, so that it needs a fan of edges to turn through. */
public final class Singularities {
    private static final double REENTRANT = Math.toRadians(190);
    private static final double SQUARE = Math.toRadians(91);

    private Singularities() {}

    /** Re-entrant corners, and where the load or the hold changes, except in a square corner against a support. */
    public static int[] of(GroundProblem problem) {
        Map<Integer, Edge> leaving = new HashMap<>();
        List<Edge> outline = Edges.of(problem).stream()
                .filter(edge -> !(edge.beyond() instanceof Edge.Neighbour))
                .toList();
        outline.forEach(edge -> leaving.put(problem.mesh().corner(edge.cell(), edge.side()), edge));
        IntStream.Builder nodes = IntStream.builder();
        for (Edge edge : outline) {
            int node = problem.mesh().corner(edge.cell(), (edge.side() + 1) % 3);
            if (isSingular(edge, Objects.requireNonNull(leaving.get(node)))) {
                nodes.add(node);
            }
        }
        return nodes.build().toArray();
    }

    private static boolean isSingular(Edge in, Edge out) {
        double angle = Math.PI
                - Math.atan2(in.tangent().cross(out.tangent()).z(), in.tangent().dot(out.tangent()));
        if (angle > REENTRANT) {
            return true;
        }
        if (in.beyond() instanceof Edge.Rigid one && out.beyond() instanceof Edge.Rigid other) {
            if (one.body() == other.body() && one.roughness() == other.roughness()) {
                return false;
            }
        } else if (in.beyond().equals(out.beyond())) {
            return false;
        }
        return angle > SQUARE || !(isSupport(in) || isSupport(out));
    }

    private static boolean isSupport(Edge edge) {
        return edge.beyond() instanceof Edge.Rigid rigid && rigid.isSupport();
    }
}
