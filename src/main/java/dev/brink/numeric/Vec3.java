package dev.brink.numeric;

import java.util.List;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** The three values that start at {@code offset}. */
    public static Vec3 at(double[] values, int offset) {
        return new Vec3(values[offset], values[offset + 1], values[offset + 2]);
    }

    /** The x, y and z of each in turn. */
    public static double[] flatten(List<Vec3> vectors) {
        double[] values = new double[3 * vectors.size()];
        for (int i = 0; i < vectors.size(); i++) {
            vectors.get(i).store(values, 3 * i);
        }
        return values;
    }

    public static Vec3 axis(int index) {
        return index == 0 ? X : index == 1 ? Y : Z;
    }

    public static Vec3 mean(Vec3... points) {
        Vec3 sum = ZERO;
        for (Vec3 point : points) {
            sum = sum.plus(point);
        }
        return sum.times(1.0 / points.length);
    }

    public double get(int index) {
        return index == 0 ? x : index == 1 ? y : z;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Vec3 other) {
        return minus(other).norm();
    }

    public Vec3 unit() {
        return times(1 / norm());
    }

    /** The point a fraction {@code t} of the way to {@code other}. */
    public Vec3 towards(Vec3 other, double t) {
        return plus(other.minus(this).times(t));
    }

    /** What is left when the part along a unit vector is taken away. */
    public Vec3 perpendicularTo(Vec3 unit) {
        return minus(unit.times(dot(unit)));
    }

    /** A unit vector at right angles to this one, as near to a coordinate axis as it can be. */
    public Vec3 anyPerpendicular() {
        Vec3 unit = unit();
        return (Math.abs(unit.x) < 0.9 ? X : Y).perpendicularTo(unit).unit();
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    public void store(double[] values, int offset) {
        values[offset] = x;
        values[offset + 1] = y;
        values[offset + 2] = z;
    }

    public void addTo(double[] values, int offset) {
        values[offset] += x;
        values[offset + 1] += y;
        values[offset + 2] += z;
    }
}
