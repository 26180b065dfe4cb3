package dev.brink.analysis.shell;

import dev.brink.mesh.Mesh;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The edges at which a set of cells ends. */
final class Borders {
    private Borders() {}

    /** The two nodes of each edge that only one of the cells has. */
    static List<int[]> of(Mesh mesh, int[] cells) {
        Map<Long, List<int[]>> uses = new LinkedHashMap<>();
        for (int cell : cells) {
            for (int side = 0; side < mesh.cornerCount(cell); side++) {
                int[] edge = {mesh.corner(cell, side), mesh.corner(cell, (side + 1) % mesh.cornerCount(cell))};
                uses.computeIfAbsent(Mesh.edgeKey(edge[0], edge[1]), ignored -> new ArrayList<>(2))
                        .add(edge);
            }
        }
        return uses.values().stream()
                .filter(edges -> edges.size() == 1)
                .map(edges -> edges.get(0))
                .toList();
    }
}
