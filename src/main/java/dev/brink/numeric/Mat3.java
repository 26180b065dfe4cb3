package dev.brink.numeric;

/**
 * A 3×3 matrix, by rows. When the rows are a frame's axes, {@link #times(Vec3)} gives components in that frame. It holds
 * numbers and not vectors, so that making one is one allocation.
 */
public record Mat3(double xx, double xy, double xz, double yx, double yy, double yz, double zx, double zy, double zz) {
    public static final Mat3 IDENTITY = new Mat3(Vec3.X, Vec3.Y, Vec3.Z);

    public Mat3(Vec3 x, Vec3 y, Vec3 z) {
        this(x.x(), x.y(), x.z(), y.x(), y.y(), y.z(), z.x(), z.y(), z.z());
    }

    /** The matrix that takes w to v × w. */
    public static Mat3 spin(Vec3 v) {
        return new Mat3(0, -v.z(), v.y(), v.z(), 0, -v.x(), -v.y(), v.x(), 0);
    }

    public static Mat3 diagonal(Vec3 v) {
        return new Mat3(v.x(), 0, 0, 0, v.y(), 0, 0, 0, v.z());
    }

    public static Mat3 outer(Vec3 a, Vec3 b) {
        return new Mat3(b.times(a.x()), b.times(a.y()), b.times(a.z()));
    }

    public Vec3 x() {
        return new Vec3(xx, xy, xz);
    }

    public Vec3 y() {
        return new Vec3(yx, yy, yz);
    }

    public Vec3 z() {
        return new Vec3(zx, zy, zz);
    }

    public Vec3 row(int index) {
        return index == 0 ? x() : index == 1 ? y() : z();
    }

    public double get(int row, int column) {
        return row(row).get(column);
    }

    public Mat3 plus(Mat3 m) {
        return new Mat3(
                xx + m.xx, xy + m.xy, xz + m.xz, yx + m.yx, yy + m.yy, yz + m.yz, zx + m.zx, zy + m.zy, zz + m.zz);
    }

    public Mat3 times(double f) {
        return new Mat3(xx * f, xy * f, xz * f, yx * f, yy * f, yz * f, zx * f, zy * f, zz * f);
    }

    public Vec3 times(Vec3 v) {
        return new Vec3(
                xx * v.x() + xy * v.y() + xz * v.z(),
                yx * v.x() + yy * v.y() + yz * v.z(),
                zx * v.x() + zy * v.y() + zz * v.z());
    }

    public Mat3 times(Mat3 m) {
        return new Mat3(
                xx * m.xx + xy * m.yx + xz * m.zx,
                xx * m.xy + xy * m.yy + xz * m.zy,
                xx * m.xz + xy * m.yz + xz * m.zz,
                yx * m.xx + yy * m.yx + yz * m.zx,
                yx * m.xy + yy * m.yy + yz * m.zy,
                yx * m.xz + yy * m.yz + yz * m.zz,
                zx * m.xx + zy * m.yx + zz * m.zx,
                zx * m.xy + zy * m.yy + zz * m.zy,
                zx * m.xz + zy * m.yz + zz * m.zz);
    }

    public Vec3 transposeTimes(Vec3 v) {
        return new Vec3(
                xx * v.x() + yx * v.y() + zx * v.z(),
                xy * v.x() + yy * v.y() + zy * v.z(),
                xz * v.x() + yz * v.y() + zz * v.z());
    }

    public Mat3 transpose() {
        return new Mat3(xx, yx, zx, xy, yy, zy, xz, yz, zz);
    }
}
