package dev.brink.ground.adapt;

import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Edges;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.mesh.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The nodes at which the stress may jump, so that it needs a fan of edges to turn through. */
public final class Singularities {
    /** The edges that any node has can turn the stress by this much. */
    private static final double SLIGHT = Math.toRadians(10);

    private Singularities() {}

    /**
     * Re-entrant or sheared corners, the ends of joints, and where the load or the hold changes other than
     * square against a support.
     */
    public static int[] of(GroundProblem problem) {
        Mesh mesh = problem.mesh();
        List<Edge> outline = Edges.of(problem).stream()
                .filter(edge -> !(edge.beyond() instanceof Edge.Neighbour))
                .toList();
        Map<Integer, List<Edge>> leaving =
                outline.stream().collect(Collectors.groupingBy(edge -> mesh.corner(edge.cell(), edge.side())));
        IntStream.Builder nodes = IntStream.builder();
        for (Edge in : outline) {
            int node = mesh.corner(in.cell(), (in.side() + 1) % 3);
            Edge out = Collections.min(
                    Objects.requireNonNull(leaving.get(node)), Comparator.comparingDouble(edge -> angle(in, edge)));
            if (isSingular(in, out)) {
                nodes.add(node);
            }
        }
        problem.joints()
                .forEach(
                        joint -> ends(mesh.union(List.of(joint.line())).edges()).forEach(nodes::add));
        return nodes.build().distinct().toArray();
    }

    private static IntStream ends(int[] edges) {
        BitSet odd = new BitSet();
        Arrays.stream(edges).forEach(odd::flip);
        return odd.stream();
    }

    /** The angle that the ground fills between two edges. At the tip of a wall of no thickness it is a full turn. */
    private static double angle(Edge in, Edge out) {
        double turn =
                Math.atan2(in.tangent().cross(out.tangent()).z(), in.tangent().dot(out.tangent()));
        return out.to().equals(in.from()) ? 2 * Math.PI : Math.PI - turn;
    }

    private static boolean isSingular(Edge in, Edge out) {
        double angle = angle(in, out);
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
