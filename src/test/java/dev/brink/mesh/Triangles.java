package dev.brink.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Measures of triangle meshes in the xy plane, for tests. */
public final class Triangles {
    private Triangles() {}

    /** The length of the edges that have a cell on one side only. A hanging node adds to it. */
    public static double perimeter(Mesh mesh) {
        Set<List<Integer>> edges = directedEdges(mesh);
        return edges.stream()
                .filter(edge -> !edges.contains(List.of(edge.get(1), edge.get(0))))
                .mapToDouble(edge -> mesh.node(edge.get(0)).distanceTo(mesh.node(edge.get(1))))
                .sum();
    }

    /** Fails unless all cells are anticlockwise, none overlap along an edge, and all lines run along edges. */
    public static void assertSound(Mesh mesh) {
        Set<List<Integer>> edges = directedEdges(mesh);
        assertThat(edges.size()).as("distinct directed edges").isEqualTo(3 * mesh.cellCount());
        assertThat(edges.stream().map(edge -> edge.get(0)).distinct().count())
                .as("nodes in use")
                .isEqualTo(mesh.nodeCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertThat(mesh.areaVector(cell).z()).as("anticlockwise").isGreaterThan(0);
        }
        for (Group group : mesh.groups().values()) {
            for (int i = 0; i < group.edges().length; i += 2) {
                int a = group.edges()[i];
                int b = group.edges()[i + 1];
                assertThat(edges.contains(List.of(a, b)) || edges.contains(List.of(b, a)))
                        .as("a line follows edges")
                        .isTrue();
            }
        }
    }

    public static double area(Mesh mesh, Group group) {
        return Arrays.stream(group.cells())
                .mapToDouble(cell -> mesh.areaVector(cell).z())
                .sum();
    }

    public static double length(Mesh mesh, Group group) {
        int[] ends = group.edges();
        return IntStream.range(0, ends.length / 2)
                .mapToDouble(i -> mesh.node(ends[2 * i]).distanceTo(mesh.node(ends[2 * i + 1])))
                .sum();
    }

    /** In degrees. */
    public static double smallestAngle(Mesh mesh) {
        double smallest = 180;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3[] p = mesh.cornerPoints(cell);
            for (int i = 0; i < 3; i++) {
                Vec3 a = p[(i + 1) % 3].minus(p[i]);
                Vec3 b = p[(i + 2) % 3].minus(p[i]);
                smallest =
                        Math.min(smallest, Math.toDegrees(Math.atan2(a.cross(b).norm(), a.dot(b))));
            }
        }
        return smallest;
    }

    public static BitSet cellsAt(Mesh mesh, int node) {
        BitSet cells = new BitSet();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            cells.set(cell, Arrays.stream(mesh.cell(cell)).anyMatch(corner -> corner == node));
        }
        return cells;
    }

    private static Set<List<Integer>> directedEdges(Mesh mesh) {
        Set<List<Integer>> edges = new HashSet<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int i = 0; i < 3; i++) {
                edges.add(List.of(mesh.corner(cell, i), mesh.corner(cell, (i + 1) % 3)));
            }
        }
        return edges;
    }
}
