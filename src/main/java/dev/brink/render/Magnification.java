package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Frame;
import java.util.stream.IntStream;

/** Chooses the factor that makes a frame's displacements plain to see. */
final class Magnification {
    /** The share of the model's size that the largest small displacement is magnified to, at most. */
    private static final double VISIBLE_SHARE = 0.1;

    /** How far a mechanism is moved, typically and at most, as shares of the size of the part that moves. */
    private static final double TYPICAL_SHARE = 0.04;

    private static final double LARGEST_SHARE = 0.2;

    private Magnification() {}

    /** A round factor. */
    static double ofSmall(Frame frame) {
        double wanted = VISIBLE_SHARE * frame.mesh().bounds().diagonal() / largest(frame);
        return Double.isFinite(wanted) && wanted > 0 ? Axis.roundDown(wanted) : 1;
    }

    /**
     * A factor that gives the same picture however the velocities were normalised, and however much still ground lies
     * round the mechanism. It is 0 when nothing moves.
     */
    static double ofMechanism(Frame frame) {
        Mesh mesh = frame.mesh();
        double first = 0;
        double second = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double share = mesh.areaVector(cell).norm() / mesh.cornerCount(cell);
            for (int node : mesh.cell(cell)) {
                double speed = length(frame, node);
                first += share * speed;
                second += share * speed * speed;
            }
        }
        // The rigid block whose speed has the same two integrals.
        double speed = second / first;
        double size = Math.sqrt(first / speed);
        return second > 0 ? size * Math.min(TYPICAL_SHARE / speed, LARGEST_SHARE / largest(frame)) : 0;
    }

    private static double largest(Frame frame) {
        return IntStream.range(0, frame.mesh().nodeCount())
                .mapToDouble(node -> length(frame, node))
                .max()
                .orElse(0);
    }

    private static double length(Frame frame, int node) {
        double length = Vec3.at(frame.displacement(), 3 * node).norm();
        return Double.isFinite(length) ? length : 0;
    }
}
