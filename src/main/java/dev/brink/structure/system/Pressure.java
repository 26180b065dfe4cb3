package dev.brink.structure.system;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.Arrays;
import java.util.List;

/**
 * A pressure that follows a triangle or a bilinear quadrilateral, pushing against its normal.
 *
 * <p>The force on corner i is −p ∫ Nᵢ x,r × x,s dr ds = −p Σⱼₖ cᵢⱼₖ xⱼ × xₖ.
 */
public record Pressure(int[] nodes, double value) {
    private static final double[][][] TRIANGLE = triangle();
    private static final double[][][] QUADRILATERAL = quadrilateral();

    Vec3 force(Vec3[] x, int i) {
        Vec3 sum = Vec3.ZERO;
        for (int j = 0; j < x.length; j++) {
            for (int k = 0; k < x.length; k++) {
                sum = sum.plus(x[j].cross(x[k]).times(c(i, j, k)));
            }
        }
        return sum.times(-value);
    }

    /** Adds its load stiffness, times a factor, to the two parts of a tangent. */
    void addStiffness(
            List<Vec3> points, Configuration configuration, double factor, Stiffness symmetric, SkewStiffness skew) {
        int size = Configuration.FREEDOMS * nodes.length;
        Vec3[] x = corners(points, configuration);
        double[] matrix = new double[size * size];
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < nodes.length; j++) {
                Vec3 forth = stiffness(x, i, j).times(factor / 2);
                Vec3 back = stiffness(x, j, i).times(factor / 2);
                skew.add(Configuration.FREEDOMS * nodes[i], Configuration.FREEDOMS * nodes[j], forth.plus(back));
                Mat3 block = Mat3.spin(forth.minus(back));
                for (int row = 0; row < 3; row++) {
                    block.row(row)
                            .store(matrix, (Configuration.FREEDOMS * i + row) * size + Configuration.FREEDOMS * j);
                }
            }
        }
        symmetric.add(nodes, matrix);
    }

    /** The v for which a move δx of corner j changes the force on corner i by −v × δx. */
    private Vec3 stiffness(Vec3[] x, int i, int j) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < x.length; k++) {
            sum = sum.plus(x[k].times(c(i, k, j) - c(i, j, k)));
        }
        return sum.times(value);
    }

    /** Where its corners are now, measured from the first so that distance from the origin costs no digits. */
    Vec3[] corners(List<Vec3> points, Configuration configuration) {
        return Arrays.stream(nodes)
                .mapToObj(node -> points.get(node)
                        .minus(points.get(nodes[0]))
                        .plus(configuration.shift(node).minus(configuration.shift(nodes[0]))))
                .toArray(Vec3[]::new);
    }

    private double c(int i, int j, int k) {
        return (nodes.length == 3 ? TRIANGLE : QUADRILATERAL)[i][j][k];
    }

    private static double[][][] triangle() {
        double[] alongR = {-1, 1, 0};
        double[] alongS = {-1, 0, 1};
        return table(3, (i, j, k) -> alongR[j] * alongS[k] / 6);
    }

    private static double[][][] quadrilateral() {
        double[] r = {-1, 1, 1, -1};
        double[] s = {-1, -1, 1, 1};
        return table(4, (i, j, k) -> r[j] * s[k] * (1 + r[i] * r[k] / 3) * (1 + s[i] * s[j] / 3) / 16);
    }

    private interface Integral {
        double of(int i, int j, int k);
    }

    private static double[][][] table(int corners, Integral integral) {
        double[][][] c = new double[corners][corners][corners];
        for (int i = 0; i < corners; i++) {
            for (int j = 0; j < corners; j++) {
                for (int k = 0; k < corners; k++) {
                    c[i][j][k] = integral.of(i, j, k);
                }
            }
        }
        return c;
    }
}
