package dev.brink.mesh.refine;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The nodes of a mesh under refinement, and which of them halves which edge. */
final class Midpoints {
    private final List<Vec3> nodes;
    private final Map<Long, Integer> ofEdge;

    Midpoints(List<Vec3> nodes) {
        this(nodes, Map.of());
    }

    private Midpoints(List<Vec3> nodes, Map<Long, Integer> ofEdge) {
        this.nodes = new ArrayList<>(nodes);
        this.ofEdge = new HashMap<>(ofEdge);
    }

    Midpoints copy() {
        return new Midpoints(nodes, ofEdge);
    }

    List<Vec3> nodes() {
        return nodes;
    }

    boolean isSplit(int a, int b) {
        return ofEdge.containsKey(Mesh.edgeKey(a, b));
    }

    boolean isBaseSplit(Triangle cell) {
        return ofEdge.containsKey(cell.base());
    }

    /** The node in the middle of an edge, which is made if there is none yet. */
    int split(int a, int b) {
        return ofEdge.computeIfAbsent(Mesh.edgeKey(a, b), key -> {
            nodes.add(nodes.get(a).towards(nodes.get(b), 0.5));
            return nodes.size() - 1;
        });
    }

    int splitBase(Triangle cell) {
        return split(cell.left(), cell.right());
    }

    /** The mesh of these nodes and some cells, with the groups of the mesh that holds the cells' parents. */
    Mesh mesh(List<Triangle> cells, int[] parents, Mesh before) {
        List<int[]> corners = cells.stream().map(Triangle::nodes).toList();
        Map<String, Group> groups = new LinkedHashMap<>();
        before.groups().forEach((name, group) -> groups.put(name, carry(group, corners, parents)));
        return new Mesh(nodes, corners, groups);
    }

    private Group carry(Group group, List<int[]> corners, int[] parents) {
        IntStream.Builder edges = IntStream.builder();
        for (int i = 0; i < group.edges().length; i += 2) {
            addPieces(group.edges()[i], group.edges()[i + 1], edges);
        }
        Group carried =
                Group.ofNodes(group.nodes()).union(Group.ofEdges(edges.build().toArray()));
        if (group.cells().length == 0) {
            return carried;
        }
        BitSet members = new BitSet();
        Arrays.stream(group.cells()).forEach(members::set);
        int[] cells = IntStream.range(0, parents.length)
                .filter(cell -> members.get(parents[cell]))
                .toArray();
        return carried.union(Group.ofCells(cells, corners));
    }

    private void addPieces(int from, int to, IntStream.Builder edges) {
        if (isSplit(from, to)) {
            int middle = split(from, to);
            addPieces(from, middle, edges);
            addPieces(middle, to, edges);
        } else {
            edges.add(from).add(to);
        }
    }
}
