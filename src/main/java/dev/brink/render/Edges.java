package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The edges of some cells, as pairs of nodes.
 *
 * @param inner those between two cells that meet smoothly
 * @param border the rest: free edges, folds and junctions
 */
record Edges(int[] inner, int[] border) {
    /** The cosine of the angle above which two cells meet at a fold. */
    static final double FOLD = Math.cos(Math.toRadians(40));

    private static final class Edge {
        final int from;
        final int to;
        final Vec3 normal;
        int cells;
        boolean smooth;

        Edge(int from, int to, Vec3 normal) {
            this.from = from;
            this.to = to;
            this.normal = normal;
        }
    }

    static Edges of(Mesh mesh, IntStream cells) {
        Map<Long, Edge> edges = new LinkedHashMap<>();
        cells.forEach(cell -> {
            Vec3 normal = mesh.areaVector(cell).unit();
            int corners = mesh.cornerCount(cell);
            for (int corner = 0; corner < corners; corner++) {
                int from = mesh.corner(cell, corner);
                int to = mesh.corner(cell, (corner + 1) % corners);
                Edge edge = edges.computeIfAbsent(Mesh.edgeKey(from, to), key -> new Edge(from, to, normal));
                edge.cells++;
                edge.smooth = edge.cells == 2 && Math.abs(edge.normal.dot(normal)) > FOLD;
            }
        });
        return new Edges(ends(edges.values(), true), ends(edges.values(), false));
    }

    private static int[] ends(Collection<Edge> edges, boolean smooth) {
        IntStream.Builder ends = IntStream.builder();
        edges.stream()
                .filter(edge -> edge.smooth == smooth)
                .forEach(edge -> ends.add(edge.from).add(edge.to));
        return ends.build().toArray();
    }
}
