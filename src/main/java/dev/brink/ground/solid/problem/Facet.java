package dev.brink.ground.solid.problem;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A face of a cell, and what lies beyond it.
 *
 * @param corners which three of the cell's corners it has
 * @param points where those are
 * @param normal a unit vector out of the cell
 */
public record Facet(int cell, int[] corners, Vec3[] points, Vec3 normal, double area, Beyond beyond) {
    public sealed interface Beyond permits Neighbour, Open, SolidProblem.Hold {}

    /** Another cell, and which of its corners are the same three. */
    public record Neighbour(int cell, int[] corners) implements Beyond {}

    /** Nothing but these loads, if any. */
    public record Open(List<SolidLoad.Surface> loads) implements Beyond {}

    /** The normal, and two unit vectors at right angles in the face. */
    public Mat3 frame() {
        Vec3 tangent = normal.anyPerpendicular();
        return new Mat3(normal, tangent, normal.cross(tangent));
    }

    public Vec3 centre() {
        return Vec3.mean(points);
    }

    /** For a mean over the face that is weighted by powers of its coordinates: each power plus one, by the cell's corners. */
    public int[] weights(IntUnaryOperator powers) {
        int[] weights = new int[4];
        for (int k = 0; k < 3; k++) {
            weights[corners[k]] = powers.applyAsInt(k) + 1;
        }
        return weights;
    }

    /** The same for a mean that is weighted by the coordinate of one of its three points. */
    public int[] weightsOfCorner(int point) {
        return weights(k -> k == point ? 1 : 0);
    }
}
