package dev.brink.structure.shell;

import dev.brink.mesh.Mesh;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;

/** Finds the sides at which a triangle has no like neighbour to share its bulge with. */
public final class StraightSides {
    private final Mesh mesh;
    private final Set<Long> edges;

    /** Those beside a quadrilateral, and those among some edges, given by {@link Mesh#edgeKey}. */
    public StraightSides(Mesh mesh, Set<Long> loadedOrHeld) {
        this.mesh = mesh;
        edges = new HashSet<>(loadedOrHeld);
        boolean hasTriangles = mesh.firstCorner(mesh.cellCount()) < 4 * mesh.cellCount();
        for (int cell = 0; hasTriangles && cell < mesh.cellCount(); cell++) {
            for (int side = 0; mesh.cornerCount(cell) == 4 && side < 4; side++) {
                edges.add(key(cell, side));
            }
        }
    }

    public IntPredicate of(int cell) {
        return side -> edges.contains(key(cell, side));
    }

    private long key(int cell, int side) {
        return Mesh.edgeKey(mesh.corner(cell, side), mesh.corner(cell, (side + 1) % mesh.cornerCount(cell)));
    }
}
