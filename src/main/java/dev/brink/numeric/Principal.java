package dev.brink.numeric;

import java.util.function.DoubleUnaryOperator;

/**
 * The principal values of a tensor, in no set order.
 *
 * @param axes a unit vector for each value, by rows
 */
public record Principal(Vec3 values, Mat3 axes) {
    private static final int MAX_ROTATIONS = 30;

    /** By Jacobi's rotations, which stay accurate where two values meet, as they do on a corner of a yield surface. */
    public static Principal of(Tensor tensor) {
        double a = tensor.xx(), b = tensor.yy(), c = tensor.zz();
        double ab = tensor.xy(), bc = tensor.yz(), ca = tensor.xz();
        double ux = 1, uy = 0, uz = 0, vx = 0, vy = 1, vz = 0, wx = 0, wy = 0, wz = 1;
        double negligible = 1e-16 * tensor.norm();
        for (int turn = 0; turn < MAX_ROTATIONS && Math.abs(ab) + Math.abs(bc) + Math.abs(ca) > negligible; turn++) {
            double half = (b - a) / 2;
            double tan = Math.abs(ab) <= negligible / 4
                    ? 0
                    : ab / (half + Math.copySign(Math.sqrt(half * half + ab * ab), half));
            double cos = 1 / Math.sqrt(1 + tan * tan);
            double sin = tan * cos;
            // Turns u and v about w to clear ab, and then renames (v, w, u) as (u, v, w).
            double first = a - tan * ab;
            a = b + tan * ab;
            b = c;
            c = first;
            ab = sin * ca + cos * bc;
            bc = cos * ca - sin * bc;
            ca = 0;
            double x = cos * ux - sin * vx, y = cos * uy - sin * vy, z = cos * uz - sin * vz;
            ux = sin * ux + cos * vx;
            uy = sin * uy + cos * vy;
            uz = sin * uz + cos * vz;
            vx = wx;
            vy = wy;
            vz = wz;
            wx = x;
            wy = y;
            wz = z;
        }
        return new Principal(
                new Vec3(a, b, c), new Mat3(new Vec3(ux, uy, uz), new Vec3(vx, vy, vz), new Vec3(wx, wy, wz)));
    }

    public double largest() {
        return Math.max(values.x(), Math.max(values.y(), values.z()));
    }

    public double smallest() {
        return Math.min(values.x(), Math.min(values.y(), values.z()));
    }

    /** The sum of a function of each value. */
    public double sum(DoubleUnaryOperator function) {
        return function.applyAsDouble(values.x())
                + function.applyAsDouble(values.y())
                + function.applyAsDouble(values.z());
    }

    /** The tensor with the same axes and a function of each value. */
    public Tensor map(DoubleUnaryOperator function) {
        return Tensor.product(axes.x(), axes.x())
                .times(function.applyAsDouble(values.x()))
                .plus(function.applyAsDouble(values.y()), Tensor.product(axes.y(), axes.y()))
                .plus(function.applyAsDouble(values.z()), Tensor.product(axes.z(), axes.z()));
    }
}
