package dev.brink.io.foreign;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Finds parts of a mesh that look joined, and are not. */
final class Seams {
    /** As a share of the mesh's diagonal. */
    private static final double NEAR = 1e-7;

    private Seams() {}

    /** A point at which there are two nodes. */
    static Optional<Vec3> first(Mesh mesh) {
        double step = NEAR * mesh.bounds().diagonal();
        Set<Long> taken = new HashSet<>(2 * mesh.nodeCount());
        for (Vec3 node : mesh.nodes()) {
            Vec3 place = node.minus(mesh.bounds().min()).times(1 / step);
            long box = Mesh.edgeKey(-1, (int) Math.round(place.x())) * 0x632BE59BD9B4E019L
                    + (Math.round(place.y()) << 32)
                    + Math.round(place.z());
            if (!taken.add(box)) {
                return Optional.of(node);
            }
        }
        return Optional.empty();
    }
}
