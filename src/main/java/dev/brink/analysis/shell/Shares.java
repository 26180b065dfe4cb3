package dev.brink.analysis.shell;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** How much of some places belongs to each node: ∫N over faces or along edges, or 1 at a point. */
final class Shares {
    private Shares() {}

    /** By node, ascending. Faces come before edges, and edges before points. */
    static Map<Integer, Double> of(Mesh mesh, Group part) {
        Map<Integer, Double> shares = new TreeMap<>();
        int[] edges = part.edges();
        if (part.cells().length > 0) {
            Arrays.stream(part.cells()).forEach(cell -> addCell(mesh, cell, shares));
        } else if (edges.length > 0) {
            for (int end = 0; end < edges.length; end++) {
                shares.merge(edges[end], mesh.node(edges[end]).distanceTo(mesh.node(edges[end ^ 1])) / 2, Double::sum);
            }
        } else {
            Arrays.stream(part.nodes()).forEach(node -> shares.put(node, 1.0));
        }
        return shares;
    }

    static Vec3 centroid(Mesh mesh, Group part) {
        Map<Integer, Double> shares = of(mesh, part);
        double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        return shares.entrySet().stream()
                .map(share -> mesh.node(share.getKey()).times(share.getValue() / total))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    private static void addCell(Mesh mesh, int cell, Map<Integer, Double> shares) {
        Vec3[] x = mesh.cornerPoints(cell);
        Vec3 area = mesh.areaVector(cell);
        for (int i = 0; i < x.length; i++) {
            // A sixth of the cell, and of the triangle that the corner makes with its two neighbours.
            Vec3 corner = x[(i + 1) % x.length]
                    .minus(x[i])
                    .cross(x[(i + x.length - 1) % x.length].minus(x[i]))
                    .times(0.5);
            shares.merge(mesh.corner(cell, i), area.plus(corner).dot(area.unit()) / 6, Double::sum);
        }
    }
}
