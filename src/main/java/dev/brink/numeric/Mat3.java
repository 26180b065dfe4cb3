package dev.brink.numeric;

/** A 3×3 matrix, by rows. When the rows are a frame's axes, {@link #times(Vec3)} gives components in that frame. */
public record Mat3(Vec3 x, Vec3 y, Vec3 z) {
    public static final Mat3 IDENTITY = new Mat3(Vec3.X, Vec3.Y, Vec3.Z);

    /** The matrix that takes w to v × w. */
    public static Mat3 spin(Vec3 v) {
        return new Mat3(new Vec3(0, -v.z(), v.y()), new Vec3(v.z(), 0, -v.x()), new Vec3(-v.y(), v.x(), 0));
    }

    public static Mat3 diagonal(Vec3 v) {
        return new Mat3(Vec3.X.times(v.x()), Vec3.Y.times(v.y()), Vec3.Z.times(v.z()));
    }

    public static Mat3 outer(Vec3 a, Vec3 b) {
        return new Mat3(b.times(a.x()), b.times(a.y()), b.times(a.z()));
    }

    public Vec3 row(int index) {
        return index == 0 ? x : index == 1 ? y : z;
    }

    public double get(int row, int column) {
        return row(row).get(column);
    }

    public Mat3 plus(Mat3 other) {
        return new Mat3(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    public Mat3 times(double factor) {
        return new Mat3(x.times(factor), y.times(factor), z.times(factor));
    }

    public Vec3 times(Vec3 v) {
        return new Vec3(x.dot(v), y.dot(v), z.dot(v));
    }

    public Mat3 times(Mat3 other) {
        return new Mat3(other.transposeTimes(x), other.transposeTimes(y), other.transposeTimes(z));
    }

    public Vec3 transposeTimes(Vec3 v) {
        return new Vec3(
                x.x() * v.x() + y.x() * v.y() + z.x() * v.z(),
                x.y() * v.x() + y.y() * v.y() + z.y() * v.z(),
                x.z() * v.x() + y.z() * v.y() + z.z() * v.z());
    }

    public Mat3 transpose() {
        return new Mat3(new Vec3(x.x(), y.x(), z.x()), new Vec3(x.y(), y.y(), z.y()), new Vec3(x.z(), y.z(), z.z()));
    }
}
