package dev.brink.mesh;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A part of a mesh: points, lines or faces. The arrays are never changed.
 *
 * @param nodes every node of the part, ascending
 * @param edges for lines, the two nodes of each edge in turn
 * @param cells for faces, their cells
 */
public record Group(int[] nodes, int[] edges, int[] cells) {
    public static Group ofNodes(int... nodes) {
        return new Group(distinct(Arrays.stream(nodes)), new int[0], new int[0]);
    }

    public static Group ofEdges(int[] edges) {
        return new Group(distinct(Arrays.stream(edges)), edges, new int[0]);
    }

    /** A face, from the indices of its cells among {@code corners}. */
    public static Group ofCells(int[] cells, List<int[]> corners) {
        return new Group(
                distinct(Arrays.stream(cells).flatMap(cell -> Arrays.stream(corners.get(cell)))), new int[0], cells);
    }

    /** Both parts, with whatever they share counted once. */
    public Group union(Group other) {
        int[] both = IntStream.concat(Arrays.stream(edges), Arrays.stream(other.edges))
                .toArray();
        Set<Long> seen = new HashSet<>();
        int[] distinctEdges = IntStream.range(0, both.length / 2)
                .filter(e -> seen.add(Mesh.edgeKey(both[2 * e], both[2 * e + 1])))
                .flatMap(e -> IntStream.of(both[2 * e], both[2 * e + 1]))
                .toArray();
        return new Group(
                distinct(IntStream.concat(Arrays.stream(nodes), Arrays.stream(other.nodes))),
                distinctEdges,
                distinct(IntStream.concat(Arrays.stream(cells), Arrays.stream(other.cells))));
    }

    private static int[] distinct(IntStream indices) {
        return indices.sorted().distinct().toArray();
    }
}
