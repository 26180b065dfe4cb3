package dev.brink.io.saved;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.StoredMesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A mesh as flat arrays.
 *
 * @param nodes x, y and z of each node in turn
 * @param sizes how many corners each cell has
 * @param corners the nodes of each cell in turn
 */
record FlatMesh(double[] nodes, int[] sizes, int[] corners, Map<String, Group> groups) {

    static FlatMesh of(Mesh mesh) {
        double[] nodes = new double[3 * mesh.nodeCount()];
        IntStream.range(0, mesh.nodeCount()).forEach(node -> mesh.node(node).store(nodes, 3 * node));
        return new FlatMesh(
                nodes,
                IntStream.range(0, mesh.cellCount()).map(mesh::cornerCount).toArray(),
                mesh.cells().stream().flatMapToInt(Arrays::stream).toArray(),
                mesh.groups());
    }

    Mesh toMesh() {
        Soundness.require(
                sizes.length <= StoredMesh.MOST_ELEMENTS, "a mesh has more than the limit of 2 million elements");
        Soundness.require(
                nodes.length % 3 == 0 && Arrays.stream(nodes).allMatch(Double::isFinite), "a node has no place");
        Soundness.require(
                Arrays.stream(sizes).allMatch(size -> size == 3 || size == 4)
                        && Arrays.stream(sizes).sum() == corners.length,
                "an element has the wrong number of corners");
        Soundness.requireBelow(nodes.length / 3, corners, "node");
        List<int[]> cells = new ArrayList<>();
        int first = 0;
        for (int size : sizes) {
            cells.add(Arrays.copyOfRange(corners, first, first + size));
            first += size;
        }
        List<Vec3> points = IntStream.range(0, nodes.length / 3)
                .mapToObj(node -> Vec3.at(nodes, 3 * node))
                .toList();
        return new Mesh(points, cells, groups);
    }
}
