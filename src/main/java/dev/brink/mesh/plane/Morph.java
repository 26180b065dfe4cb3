package dev.brink.mesh.plane;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Carries a mesh over to a domain whose points have moved. Each node keeps its place within a triangle of the domain's
 * skeleton, so straight lines stay straight, and the mesh changes smoothly with the points.
 */
public final class Morph {
    private final Network before;
    private final Network after;
    private final List<Cell> skeleton;

    private Morph(PlaneMesher mesher, Network after) {
        this.before = mesher.network();
        this.after = after;
        skeleton = mesher.skeletonCells();
    }

    /**
     * The mesh with the same cells and groups. There is none if the features no longer meet as they did, or if a cell
     * would turn inside out.
     */
    public static Optional<Mesh> of(Mesh mesh, Domain from, Domain to, Cancellation cancellation) {
        if (from.equals(to)) {
            return Optional.of(mesh);
        }
        Morph morph = new Morph(new PlaneMesher(from, cancellation), new Network(to, cancellation));
        if (!morph.before.isJoinedLike(morph.after)) {
            return Optional.empty();
        }
        Mesh moved = new Mesh(mesh.nodes().stream().map(morph::carry).toList(), mesh.cells(), mesh.groups());
        boolean upright = IntStream.range(0, moved.cellCount())
                .allMatch(cell -> moved.areaVector(cell).z() > 0);
        return upright ? Optional.of(moved) : Optional.empty();
    }

    private Vec3 carry(Vec3 point) {
        Cell around = Collections.max(skeleton, Comparator.comparingDouble(cell -> {
            Vec3 weights = weights(cell, point);
            return Math.min(weights.x(), Math.min(weights.y(), weights.z()));
        }));
        Vec3 weights = weights(around, point);
        return point.plus(shift(around.a()).times(weights.x()))
                .plus(shift(around.b()).times(weights.y()))
                .plus(shift(around.c()).times(weights.z()));
    }

    /** The barycentric coordinates of a point, all positive inside the cell. */
    private Vec3 weights(Cell cell, Vec3 point) {
        Vec3 a = before.nodes().get(cell.a()).minus(point);
        Vec3 b = before.nodes().get(cell.b()).minus(point);
        Vec3 c = before.nodes().get(cell.c()).minus(point);
        Vec3 areas = new Vec3(b.cross(c).z(), c.cross(a).z(), a.cross(b).z());
        return areas.times(1 / (areas.x() + areas.y() + areas.z()));
    }

    private Vec3 shift(int node) {
        return after.nodes().get(node).minus(before.nodes().get(node));
    }
}
