package dev.brink.structure.shell;

import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A flat cell's shape functions at one integration point. Gradients lie in the cell's xy plane.
 *
 * @param area the point's weight
 * @param corner N, the function that is 1 at each corner
 * @param sideGradient ∇P, of the parabola that is 1 in the middle of each side; side k starts at corner k
 * @param toCorners this point's weight when values are extrapolated to each corner
 */
record ShapePoint(double area, double[] corner, Vec3[] cornerGradient, Vec3[] sideGradient, double[] toCorners) {
    private static final double[] R = {-1, 1, 1, -1};
    private static final double[] S = {-1, -1, 1, 1};
    private static final double GAUSS = 1 / Math.sqrt(3);

    /** Three inner points, which integrate any quadratic. */
    static List<ShapePoint> ofTriangle(Vec3[] corners) {
        double area =
                corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])).z() / 2;
        Vec3[] gradient = new Vec3[3];
        Arrays.setAll(
                gradient,
                i -> Vec3.Z
                        .cross(corners[(i + 2) % 3].minus(corners[(i + 1) % 3]))
                        .times(0.5 / area));
        return IntStream.range(0, 3)
                .mapToObj(near -> inTriangle(near, area / 3, gradient))
                .toList();
    }

    private static ShapePoint inTriangle(int near, double area, Vec3[] gradient) {
        double[] corner = new double[3];
        Arrays.setAll(corner, i -> i == near ? 2.0 / 3 : 1.0 / 6);
        ShapePoint point = new ShapePoint(area, corner, gradient, new Vec3[3], new double[3]);
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            point.sideGradient[i] = gradient[i].times(4 * corner[j]).plus(gradient[j].times(4 * corner[i]));
            point.toCorners[i] = i == near ? 5.0 / 3 : -1.0 / 3;
        }
        return point;
    }

    /** Gauss's 2×2 rule. */
    static List<ShapePoint> ofQuadrilateral(Vec3[] corners) {
        return IntStream.range(0, 4)
                .mapToObj(i -> inQuadrilateral(corners, GAUSS * R[i], GAUSS * S[i]))
                .toList();
    }

    private static ShapePoint inQuadrilateral(Vec3[] corners, double r, double s) {
        Vec3 alongR = Vec3.ZERO;
        Vec3 alongS = Vec3.ZERO;
        for (int i = 0; i < 4; i++) {
            alongR = alongR.plus(corners[i].times(R[i] * (1 + S[i] * s) / 4));
            alongS = alongS.plus(corners[i].times(S[i] * (1 + R[i] * r) / 4));
        }
        double jacobian = alongR.cross(alongS).z();
        Vec3 gradientR = alongS.cross(Vec3.Z).times(1 / jacobian);
        Vec3 gradientS = Vec3.Z.cross(alongR).times(1 / jacobian);
        ShapePoint point = new ShapePoint(jacobian, new double[4], new Vec3[4], new Vec3[4], new double[4]);
        for (int i = 0; i < 4; i++) {
            point.corner[i] = (1 + R[i] * r) * (1 + S[i] * s) / 4;
            point.cornerGradient[i] =
                    gradientR.times(R[i] * (1 + S[i] * s) / 4).plus(gradientS.times(S[i] * (1 + R[i] * r) / 4));
            point.sideGradient[i] = i % 2 == 0
                    ? gradientR.times(-r * (1 + S[i] * s)).plus(gradientS.times(S[i] * (1 - r * r) / 2))
                    : gradientR.times(R[i] * (1 - s * s) / 2).plus(gradientS.times(-s * (1 + R[i] * r)));
            point.toCorners[i] = (1 + 3 * R[i] * r) * (1 + 3 * S[i] * s) / 4;
        }
        return point;
    }
}
