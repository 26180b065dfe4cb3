package dev.brink.structure.shell;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.DisjointSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the corners of neighbouring cells between which stresses are continuous. */
final class SmoothCorners {
    /** Cells that meet at more than 40° form a fold. */
    private static final double FOLD_COSINE = Math.cos(Math.toRadians(40));

    private record Side(int cell, int start) {}

    private SmoothCorners() {}

    /** For each corner, the first of those that it reaches across smooth edges. */
    static int[] leaders(Mesh mesh, int[] faceOfCell, Set<Long> breaks) {
        Map<Long, List<Side>> edges = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int i = 0; i < mesh.cornerCount(cell); i++) {
                long key = Mesh.edgeKey(mesh.corner(cell, i), mesh.corner(cell, (i + 1) % mesh.cornerCount(cell)));
                edges.computeIfAbsent(key, ignored -> new ArrayList<>(2)).add(new Side(cell, i));
            }
        }
        DisjointSets corners = new DisjointSets(mesh.firstCorner(mesh.cellCount()));
        edges.forEach((key, sides) -> {
            if (sides.size() == 2 && !breaks.contains(key)) {
                Side a = sides.get(0);
                Side b = sides.get(1);
                double cosine = mesh.areaVector(a.cell)
                        .unit()
                        .dot(mesh.areaVector(b.cell).unit());
                if (faceOfCell[a.cell] == faceOfCell[b.cell] && cosine > FOLD_COSINE) {
                    // Cells with the same normal run along their common edge in opposite directions.
                    corners.join(corner(mesh, a, 0), corner(mesh, b, 1));
                    corners.join(corner(mesh, a, 1), corner(mesh, b, 0));
                }
            }
        });
        return IntStream.range(0, mesh.firstCorner(mesh.cellCount()))
                .map(corners::first)
                .toArray();
    }

    private static int corner(Mesh mesh, Side side, int end) {
        return mesh.firstCorner(side.cell) + (side.start + end) % mesh.cornerCount(side.cell);
    }
}
