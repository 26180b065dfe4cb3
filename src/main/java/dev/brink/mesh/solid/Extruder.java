package dev.brink.mesh.solid;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sweeps a section of triangles along y. The section's y becomes z, so that it stands upright. Its groups of cells
 * become volumes, and those of edges become surfaces, as far as they lie on the outline.
 */
public final class Extruder {
    private Extruder() {}

    /** Takes the ascending y of each slice. */
    public static TetMesh extrude(Mesh section, double[] stations) {
        int count = section.nodeCount();
        List<Vec3> nodes = new ArrayList<>();
        for (double y : stations) {
            section.nodes().forEach(node -> nodes.add(new Vec3(node.x(), y, node.y())));
        }
        List<int[]> cells = new ArrayList<>();
        for (int[] triangle : section.cells()) {
            // Each side of a prism is cut from its lower node, so that neighbours agree.
            Arrays.sort(triangle);
            for (int slice = 0; slice + 1 < stations.length; slice++) {
                int a = triangle[0] + slice * count, b = triangle[1] + slice * count, c = triangle[2] + slice * count;
                cells.add(new int[] {a, b, c, c + count});
                cells.add(new int[] {a, b, b + count, c + count});
                cells.add(new int[] {a, a + count, b + count, c + count});
            }
        }
        TetMesh mesh = TetMesh.of(nodes, cells);
        int each = 3 * (stations.length - 1);
        Map<String, int[]> volumes = new LinkedHashMap<>();
        Map<String, int[]> surfaces = new LinkedHashMap<>();
        section.groups().forEach((name, group) -> {
            if (group.cells().length > 0) {
                volumes.put(
                        name,
                        Arrays.stream(group.cells())
                                .flatMap(cell -> IntStream.range(each * cell, each * (cell + 1)))
                                .toArray());
            } else {
                surfaces.put(name, swept(mesh, group.edges(), count));
            }
        });
        return mesh.withGroups(volumes, surfaces);
    }

    private static int[] swept(TetMesh mesh, int[] edges, int nodesInSlice) {
        Set<Long> keys = IntStream.range(0, edges.length / 2)
                .mapToObj(edge -> Mesh.edgeKey(edges[2 * edge], edges[2 * edge + 1]))
                .collect(Collectors.toSet());
        return mesh.boundary()
                .filter(side -> {
                    int[] ends = Arrays.stream(mesh.sideNodes(side))
                            .map(node -> node % nodesInSlice)
                            .distinct()
                            .toArray();
                    return ends.length == 2 && keys.contains(Mesh.edgeKey(ends[0], ends[1]));
                })
                .toArray();
    }
}
