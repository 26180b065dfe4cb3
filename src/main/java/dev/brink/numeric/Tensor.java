package dev.brink.numeric;

/** A symmetric tensor in space, such as a stress or a rate of strain. */
public record Tensor(double xx, double yy, double zz, double xy, double yz, double xz) {
    public static final Tensor ZERO = diagonal(Vec3.ZERO);
    public static final Tensor IDENTITY = diagonal(new Vec3(1, 1, 1));

    public static Tensor diagonal(Vec3 values) {
        return new Tensor(values.x(), values.y(), values.z(), 0, 0, 0);
    }

    /** The symmetric part of a ⊗ b. */
    public static Tensor product(Vec3 a, Vec3 b) {
        return new Tensor(
                a.x() * b.x(),
                a.y() * b.y(),
                a.z() * b.z(),
                (a.x() * b.y() + a.y() * b.x()) / 2,
                (a.y() * b.z() + a.z() * b.y()) / 2,
                (a.x() * b.z() + a.z() * b.x()) / 2);
    }

    /** The six values that start at {@code offset}, in the order of the components. */
    public static Tensor at(double[] values, int offset) {
        return new Tensor(
                values[offset],
                values[offset + 1],
                values[offset + 2],
                values[offset + 3],
                values[offset + 4],
                values[offset + 5]);
    }

    public void store(double[] values, int offset) {
        values[offset] = xx;
        values[offset + 1] = yy;
        values[offset + 2] = zz;
        values[offset + 3] = xy;
        values[offset + 4] = yz;
        values[offset + 5] = xz;
    }

    /** This plus a multiple of another. */
    public Tensor plus(double factor, Tensor other) {
        return new Tensor(
                xx + factor * other.xx,
                yy + factor * other.yy,
                zz + factor * other.zz,
                xy + factor * other.xy,
                yz + factor * other.yz,
                xz + factor * other.xz);
    }

    public Tensor times(double factor) {
        return ZERO.plus(factor, this);
    }

    public Vec3 times(Vec3 v) {
        return new Vec3(
                xx * v.x() + xy * v.y() + xz * v.z(),
                xy * v.x() + yy * v.y() + yz * v.z(),
                xz * v.x() + yz * v.y() + zz * v.z());
    }

    /** The symmetric part of the product of the two matrices. */
    public Tensor times(Tensor o) {
        return new Tensor(
                xx * o.xx + xy * o.xy + xz * o.xz,
                xy * o.xy + yy * o.yy + yz * o.yz,
                xz * o.xz + yz * o.yz + zz * o.zz,
                ((xx + yy) * o.xy + xy * (o.xx + o.yy) + xz * o.yz + yz * o.xz) / 2,
                ((yy + zz) * o.yz + yz * (o.yy + o.zz) + xy * o.xz + xz * o.xy) / 2,
                ((xx + zz) * o.xz + xz * (o.xx + o.zz) + xy * o.yz + yz * o.xy) / 2);
    }

    /** M·this·Mᵀ. Where the rows of M are a frame's axes, those are the components in that frame. */
    public Tensor transformed(Mat3 m) {
        Vec3 x = times(m.x());
        Vec3 y = times(m.y());
        return new Tensor(
                m.x().dot(x), m.y().dot(y), m.z().dot(times(m.z())), m.y().dot(x), m.z().dot(y), m.z().dot(x));
    }

    public double dot(Tensor other) {
        return xx * other.xx + yy * other.yy + zz * other.zz + 2 * (xy * other.xy + yz * other.yz + xz * other.xz);
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    public double trace() {
        return xx + yy + zz;
    }

    public Tensor deviator() {
        return plus(-trace() / 3, IDENTITY);
    }

    /** Whether all the principal values are positive, by the signs of the pivots. */
    public boolean isPositive() {
        double second = yy - xy * xy / xx;
        double coupling = yz - xy * xz / xx;
        return xx > 0 && second > 0 && zz - xz * xz / xx - coupling * coupling / second > 0;
    }
}
