package dev.brink.analysis.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.ModelFile;
import dev.brink.mesh.Mesh;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Meshes from a few lines of model file, and what can be counted in them. */
final class Meshes {
    private Meshes() {}

    /** Each line is a patch, such as {@code a: type: cylinder, radius: 1, length: 2}, a point, {@code p: [0, 0, 0]}, or after a slash a line of the file. */
    static Model model(String... lines) {
        StringJoiner patches = new StringJoiner(", ", "geometry: {", "}\n");
        StringJoiner points = new StringJoiner(", ", "points: {", "}\n");
        StringBuilder rest = new StringBuilder();
        for (String line : lines) {
            if (line.startsWith("/")) {
                rest.append(line.substring(1)).append('\n');
            } else if (line.contains("type:")) {
                patches.add(line.replaceFirst(": ", ": {section: s, ") + "}");
            } else {
                points.add(line);
            }
        }
        return ModelFile.parse("""
                        brink: 1
                        units: {length: m, force: N}
                        materials: {m: {type: elastic, E: 1, nu: 0}}
                        sections: {s: {type: shell, material: m, thickness: 0.01}}
                        """ + patches + points + rest).model();
    }

    static MeshedGeometry geometry(String... lines) {
        Model model = model(lines);
        MeshedGeometry geometry = ShellGeometry.mesh(new Scope(model), new Cancellation());
        assertThat(geometry.mesh().groups().keySet())
                .containsExactlyElementsOf(model.places().keySet());
        return geometry;
    }

    static Mesh mesh(String... lines) {
        return geometry(lines).mesh();
    }

    static String polygon(String name, String corners) {
        return name + ": type: polygon, corners: [" + corners + "]";
    }

    static String polygon(String name, List<Vec3> corners) {
        return polygon(name, corners.stream().map(Meshes::text).collect(Collectors.joining(", ")));
    }

    static String text(Vec3 p) {
        return "[" + p.x() + ", " + p.y() + ", " + p.z() + "]";
    }

    static String divisions(int n, int m) {
        return ", mesh: {divisions: [" + n + ", " + m + "]}";
    }

    /** How many cells have each edge, by its nodes in ascending order. */
    static Map<List<Integer>, Integer> edgeUses(Mesh mesh) {
        Map<List<Integer>, Integer> uses = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int k = 0; k < mesh.cornerCount(cell); k++) {
                int a = mesh.corner(cell, k);
                int b = mesh.corner(cell, (k + 1) % mesh.cornerCount(cell));
                uses.merge(List.of(Math.min(a, b), Math.max(a, b)), 1, Integer::sum);
            }
        }
        return uses;
    }

    /** The length of the edges that this many cells share: 1 for free edges, 3 for a T and 4 for a cross. */
    static double lengthSharedBy(int cells, Mesh mesh) {
        return edgeUses(mesh).entrySet().stream()
                .filter(edge -> edge.getValue() == cells)
                .mapToDouble(edge -> mesh.node(edge.getKey().get(0))
                        .distanceTo(mesh.node(edge.getKey().get(1))))
                .sum();
    }

    static int eulerCharacteristic(Mesh mesh) {
        return mesh.nodeCount() - edgeUses(mesh).size() + mesh.cellCount();
    }

    /** By the divergence theorem; it is right only if every normal of a closed body points out. */
    static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToDouble(cell -> Vec3.mean(mesh.cornerPoints(cell)).dot(mesh.areaVector(cell)) / 3)
                .sum();
    }

    static double[] edgeLengths(Mesh mesh, String group) {
        int[] ends = mesh.groups().get(group).edges();
        return IntStream.range(0, ends.length / 2)
                .mapToDouble(e -> mesh.node(ends[2 * e]).distanceTo(mesh.node(ends[2 * e + 1])))
                .toArray();
    }

    static double length(Mesh mesh, String group) {
        return Arrays.stream(edgeLengths(mesh, group)).sum();
    }

    static Vec3 point(Mesh mesh, String group) {
        assertThat(mesh.groups().get(group).nodes()).hasSize(1);
        return mesh.node(mesh.groups().get(group).nodes()[0]);
    }

    /** The corner angles of all cells, in degrees. */
    static DoubleSummaryStatistics angles(Mesh mesh) {
        DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3[] p = mesh.cornerPoints(cell);
            for (int k = 0; k < p.length; k++) {
                angles.accept(Math.toDegrees(Math.acos(p[(k + 1) % p.length]
                        .minus(p[k])
                        .unit()
                        .dot(p[(k + p.length - 1) % p.length].minus(p[k]).unit()))));
            }
        }
        return angles;
    }
}
