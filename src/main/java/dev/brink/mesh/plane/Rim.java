package dev.brink.mesh.plane;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The outline of a mesh of anticlockwise triangles in the xy plane: the edges that have a cell on one side only. */
public final class Rim {
    private final Mesh mesh;
    private final Map<Long, Segment> edges = new LinkedHashMap<>();
    private final double[] angles;

    public Rim(Mesh mesh) {
        this.mesh = mesh;
        angles = new double[mesh.nodeCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3[] p = mesh.cornerPoints(cell);
            for (int i = 0; i < 3; i++) {
                Segment edge = new Segment(mesh.corner(cell, i), mesh.corner(cell, (i + 1) % 3));
                angles[edge.from()] += Planar.angle(p[i], p[(i + 1) % 3], p[(i + 2) % 3]);
                if (edges.remove(edge.key()) == null) {
                    edges.put(edge.key(), edge);
                }
            }
        }
    }

    public boolean has(int a, int b) {
        return edges.containsKey(Mesh.edgeKey(a, b));
    }

    /** The unit normal of an edge of the outline, away from the mesh. */
    public Vec3 outwardNormal(int a, int b) {
        Segment edge = Objects.requireNonNull(edges.get(Mesh.edgeKey(a, b)));
        return mesh.node(edge.to()).minus(mesh.node(edge.from())).cross(Vec3.Z).unit();
    }

    /** The nodes of the outline at which the mesh fills more than an angle, in degrees. */
    public int[] cornersOver(double degrees) {
        return edges.values().stream()
                .mapToInt(Segment::from)
                .filter(node -> angles[node] > Math.toRadians(degrees))
                .sorted()
                .distinct()
                .toArray();
    }
}
