package dev.brink.structure.shell;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what lies beyond the sides of a mesh's triangles. */
public final class Sides {
    /** Cells that meet at more than 30° form a crease, not a curved surface. */
    private static final double SMOOTH = Math.tan(Math.toRadians(15));

    private final Mesh mesh;
    private final Set<Long> loadedOrHeld;
    private final Map<Long, Vec3> mirrors;
    private final Map<Long, List<Integer>> cellsAt = new HashMap<>();

    /**
     * Edges are given by {@link Mesh#edgeKey}.
     *
     * @param mirrors the normal of the plane of symmetry that an edge lies in
     */
    public Sides(Mesh mesh, Set<Long> loadedOrHeld, Map<Long, Vec3> mirrors) {
        this.mesh = mesh;
        this.loadedOrHeld = loadedOrHeld;
        this.mirrors = mirrors;
        boolean hasTriangles = mesh.firstCorner(mesh.cellCount()) < 4 * mesh.cellCount();
        for (int cell = 0; hasTriangles && cell < mesh.cellCount(); cell++) {
            for (int side = 0; side < mesh.cornerCount(cell); side++) {
                cellsAt.computeIfAbsent(key(cell, side), ignored -> new ArrayList<>(2))
                        .add(cell);
            }
        }
    }

    /** Side k starts at corner k. A quadrilateral needs none. */
    public List<Side> of(int cell) {
        return mesh.cornerCount(cell) == 3 ? List.of(side(cell, 0), side(cell, 1), side(cell, 2)) : List.of();
    }

    private Side side(int cell, int side) {
        long key = key(cell, side);
        List<Integer> others = cellsAt.getOrDefault(key, List.of()).stream()
                .filter(other -> other != cell)
                .toList();
        Vec3 start = mesh.node(mesh.corner(cell, side));
        Vec3 along = mesh.node(mesh.corner(cell, (side + 1) % 3)).minus(start).unit();
        Vec3 normal = mesh.areaVector(cell).unit();
        Vec3 outward = along.cross(normal);

        Vec3 onward = outward;
        Vec3 mirror = mirrors.get(key);
        if (others.size() == 1 && mirror == null) {
            Vec3 centre = Vec3.mean(mesh.cornerPoints(others.get(0))).minus(start);
            Vec3 across = along.cross(mesh.areaVector(others.get(0))).unit();
            onward = across.times(Math.signum(across.dot(centre)));
        } else if (others.isEmpty() && mirror != null) {
            onward = mirror.times(2 * outward.dot(mirror)).minus(outward);
        }
        double lean = -onward.dot(normal) / (1 + onward.dot(outward));
        boolean straight =
                loadedOrHeld.contains(key) || others.stream().anyMatch(other -> mesh.cornerCount(other) == 4);
        return new Side(straight, Math.abs(lean) < SMOOTH ? lean : 0);
    }

    private long key(int cell, int side) {
        return Mesh.edgeKey(mesh.corner(cell, side), mesh.corner(cell, (side + 1) % mesh.cornerCount(cell)));
    }
}
