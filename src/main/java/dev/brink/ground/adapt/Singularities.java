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
    /** The edges that any node has can turn the stress by this much. */
    private static final double SLIGHT = Math.toRadians(10);

    private Singularities() {}

    /** Re-entrant or sheared corners, and where the load or the hold changes other than square against a support. */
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
        if (angle > Math.PI + SLIGHT) {
            return true;
        }
        boolean sheared = isSheared(in) || isSheared(out);
        if (isAlike(in.beyond(), out.beyond())) {
            return sheared && angle < Math.PI - SLIGHT;
        }
        return sheared || Math.abs(angle - Math.PI / 2) > SLIGHT || !(isSupport(in) || isSupport(out));
    }

    private static boolean isAlike(Edge.Beyond a, Edge.Beyond b) {
        if (a instanceof Edge.Rigid one && b instanceof Edge.Rigid other) {
            return one.body() == other.body() && one.roughness() == other.roughness();
        }
        return a.equals(b);
    }

    private static boolean isSheared(Edge edge) {
        return edge.beyond() instanceof Edge.Open open
                && open.loads().stream().anyMatch(load -> load.traction().dot(edge.tangent()) != 0);
    }

    private static boolean isSupport(Edge edge) {
        return edge.beyond() instanceof Edge.Rigid rigid && rigid.isSupport();
    }
}
