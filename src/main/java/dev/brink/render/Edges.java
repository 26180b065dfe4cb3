package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The edges of some cells, as pairs of nodes.
 *
 * @param bySpacing those between two cells that meet smoothly, by the power of two nearest their distance apart
 * @param border the rest: free edges, folds and junctions
 */
record Edges(Map<Double, int[]> bySpacing, int[] border) {
    /** The cosine of the angle above which two cells meet at a fold. */
    static final double FOLD = Math.cos(Math.toRadians(40));

    private static final class Edge {
        final int from;
        final int to;
        final Vec3 normal;
        final double area;
        int cells;
        boolean smooth;

        Edge(int from, int to, Vec3 normal, double area) {
            this.area = area;
            this.from = from;
            this.to = to;
            this.normal = normal;
        }
    }

    static Edges of(Mesh mesh, IntStream cells) {
        Map<Long, Edge> edges = new LinkedHashMap<>();
        cells.forEach(cell -> {
            Vec3 normal = mesh.areaVector(cell).unit();
            double area = mesh.areaVector(cell).norm();
            int corners = mesh.cornerCount(cell);
            for (int corner = 0; corner < corners; corner++) {
                int from = mesh.corner(cell, corner);
                int to = mesh.corner(cell, (corner + 1) % corners);
                Edge edge = edges.computeIfAbsent(Mesh.edgeKey(from, to), key -> new Edge(from, to, normal, area));
                edge.cells++;
                edge.smooth = edge.cells == 2 && Math.abs(edge.normal.dot(normal)) > FOLD;
            }
        });
        Map<Double, int[]> inner = edges.values().stream()
                .filter(edge -> edge.smooth)
                .collect(Collectors.groupingBy(
                        edge -> spacing(mesh, edge),
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), Edges::ends)));
        return new Edges(
                inner, ends(edges.values().stream().filter(edge -> !edge.smooth).toList()));
    }

    int[] inner() {
        return bySpacing.values().stream().flatMapToInt(Arrays::stream).toArray();
    }

    private static double spacing(Mesh mesh, Edge edge) {
        double across = edge.area / mesh.node(edge.from).distanceTo(mesh.node(edge.to));
        return Math.scalb(1.0, Math.getExponent(Math.sqrt(2) * across));
    }

    private static int[] ends(List<Edge> edges) {
        IntStream.Builder ends = IntStream.builder();
        edges.forEach(edge -> ends.add(edge.from).add(edge.to));
        return ends.build().toArray();
    }
}
