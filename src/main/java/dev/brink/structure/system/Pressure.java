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
        // The first corner is the origin, and adds nothing.
        for (int j = 1; j < x.length; j++) {
            for (int k = 1; k < j; k++) {
                sum = sum.plus(x[j].cross(x[k]).times(c(i, j, k) - c(i, k, j)));
            }
        }
        return sum.times(-value);
    }

    boolean liesOn(int[] element) {
        return Arrays.stream(nodes).allMatch(node -> Linkage.placeOf(node, element) >= 0);
    }

    /**
     * Adds the symmetric part of its load stiffness, times a factor, to the matrix of an element that it lies on. {@link
     * RimPressure} has the rest.
     */
    void addStiffness(List<Vec3> points, Configuration configuration, double factor, int[] element, double[] matrix) {
        int size = Configuration.FREEDOMS * element.length;
        Vec3[] x = corners(points, configuration);
        for (int i = 0; i < nodes.length; i++) {
            int row = Configuration.FREEDOMS * Linkage.placeOf(nodes[i], element);
            for (int j = 0; j < i; j++) {
                int column = Configuration.FREEDOMS * Linkage.placeOf(nodes[j], element);
                Vec3 axis = stiffness(x, i, j).minus(stiffness(x, j, i)).times(factor / 2);
                addSpin(axis, matrix, row * size + column, size);
                addSpin(axis.times(-1), matrix, column * size + row, size);
            }
        }
    }

    private static void addSpin(Vec3 axis, double[] matrix, int at, int size) {
        Mat3 spin = Mat3.spin(axis);
        spin.x().addTo(matrix, at);
        spin.y().addTo(matrix, at + size);
        spin.z().addTo(matrix, at + 2 * size);
    }

    /** The v for which a move δx of corner j changes the force on corner i by −v × δx. */
    private Vec3 stiffness(Vec3[] x, int i, int j) {
        double[] sum = new double[3];
        for (int k = 1; k < x.length; k++) {
            x[k].times(c(i, k, j) - c(i, j, k)).addTo(sum, 0);
        }
        return Vec3.at(sum, 0).times(value);
    }

    /** Where its corners are now, measured from the first so that distance from the origin costs no digits. */
    Vec3[] corners(List<Vec3> points, Configuration configuration) {
        Vec3[] corners = new Vec3[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            corners[i] = points.get(nodes[i])
                    .minus(points.get(nodes[0]))
                    .plus(configuration.shift(nodes[i]).minus(configuration.shift(nodes[0])));
        }
        return corners;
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
