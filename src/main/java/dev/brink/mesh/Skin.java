package dev.brink.mesh;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The outside of some cells or tetrahedra: the sides and faces that only one of them has. */
public final class Skin {
    /** Of a tetrahedron of positive volume, each anticlockwise from outside. Face k is opposite corner k. */
    private static final int[][] FACES = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

    private Skin() {}

    /** Three nodes, in any order. */
    public record Face(int least, int middle, int greatest) {
        public static Face of(int[] nodes) {
            int[] sorted = nodes.clone();
            Arrays.sort(sorted);
            return new Face(sorted[0], sorted[1], sorted[2]);
        }

        @Override
        public int hashCode() {
            return Long.hashCode(Mesh.edgeKey(least, middle) + 0x632BE59BD9B4E019L * greatest);
        }
    }

    /** The two nodes of each free side of some cells, in the sense in which its cell runs. */
    public static List<int[]> ofCells(Mesh mesh, int[] cells) {
        Map<Long, int[]> free = new LinkedHashMap<>();
        Set<Long> seen = new HashSet<>();
        for (int cell : cells) {
            for (int side = 0; side < mesh.cornerCount(cell); side++) {
                int[] edge = {mesh.corner(cell, side), mesh.corner(cell, (side + 1) % mesh.cornerCount(cell))};
                Long key = Mesh.edgeKey(edge[0], edge[1]);
                if (seen.add(key)) {
                    free.put(key, edge);
                } else {
                    free.remove(key);
                }
            }
        }
        return List.copyOf(free.values());
    }

    /** The free faces of some tetrahedra, each anticlockwise from outside. */
    public static List<int[]> ofTetrahedra(StoredMesh mesh, int[] tetrahedra) {
        Map<Face, int[]> free = new LinkedHashMap<>();
        for (int index : tetrahedra) {
            int[] corners = mesh.tetrahedron(index);
            int turn = mesh.signedVolume(corners) < 0 ? 1 : 0;
            for (int[] face : FACES) {
                int[] nodes = {corners[face[0]], corners[face[1 + turn]], corners[face[2 - turn]]};
                if (free.remove(Face.of(nodes)) == null) {
                    free.put(Face.of(nodes), nodes);
                }
            }
        }
        return List.copyOf(free.values());
    }
}
