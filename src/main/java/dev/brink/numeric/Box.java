package dev.brink.numeric;

/** A box with its sides along the axes. */
public record Box(Vec3 min, Vec3 max) {
    /** The smallest box around some points; a point at the origin when there are none. */
    public static Box around(Iterable<Vec3> points) {
        Box box = null;
        for (Vec3 point : points) {
            box = box == null ? new Box(point, point) : box.including(point);
        }
        return box == null ? new Box(Vec3.ZERO, Vec3.ZERO) : box;
    }

    public Box including(Vec3 p) {
        return new Box(
                new Vec3(Math.min(min.x(), p.x()), Math.min(min.y(), p.y()), Math.min(min.z(), p.z())),
                new Vec3(Math.max(max.x(), p.x()), Math.max(max.y(), p.y()), Math.max(max.z(), p.z())));
    }

    public Vec3 centre() {
        return min.towards(max, 0.5);
    }

    public double diagonal() {
        return min.distanceTo(max);
    }

    public boolean contains(Vec3 point, double margin) {
        for (int i = 0; i < 3; i++) {
            if (point.get(i) < min.get(i) - margin || point.get(i) > max.get(i) + margin) {
                return false;
            }
        }
        return true;
    }
}
