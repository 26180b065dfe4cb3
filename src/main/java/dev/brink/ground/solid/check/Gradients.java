package dev.brink.ground.solid.check;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import java.util.List;

/**
 * The gradients of a cell's four barycentric coordinates, from the inverse of the matrix of its edges.
 *
 * @param volume of the cell
 */
record Gradients(List<Vec3> ofCorners, double volume) {
    static Gradients of(Vec3[] corners) {
        Vec3 a = corners[1].minus(corners[0]);
        Vec3 b = corners[2].minus(corners[0]);
        Vec3 c = corners[3].minus(corners[0]);
        double determinant = a.dot(b.cross(c));
        Mat3 inverse = new Mat3(b.cross(c), c.cross(a), a.cross(b)).times(1 / determinant);
        Vec3 first = inverse.transposeTimes(new Vec3(-1, -1, -1));
        return new Gradients(List.of(first, inverse.x(), inverse.y(), inverse.z()), determinant / 6);
    }

    double leastHeight() {
        return 1 / ofCorners.stream().mapToDouble(Vec3::norm).reduce(0, Math::max);
    }
}
