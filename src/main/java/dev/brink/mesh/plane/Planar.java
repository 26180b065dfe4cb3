package dev.brink.mesh.plane;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/** Geometry in the xy plane. */
public final class Planar {
    private Planar() {}

    /** A point as "(x, y)", with digits enough to find it also in survey coordinates. */
    public static String format(Vec3 point) {
        double noise = 1e-12 * point.norm();
        return DoubleStream.of(point.x(), point.y())
                .mapToObj(value -> Numbers.format(Math.abs(value) < noise ? 0 : value, Math.abs(value) < 1e3 ? 6 : 10))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** 1 if c is to the left of the line from a to b, −1 if to the right, and 0 only if exactly on it. */
    static int side(Vec3 a, Vec3 b, Vec3 c) {
        return CGAlgorithmsDD.orientationIndex(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
    }

    /** Whether p is inside the circle through an anticlockwise triangle, beyond any doubt from round-off. */
    static boolean inCircle(Vec3 a, Vec3 b, Vec3 c, Vec3 p) {
        Vec3[] corners = {a.minus(p), b.minus(p), c.minus(p)};
        double determinant = 0;
        double magnitude = 0;
        for (int i = 0; i < 3; i++) {
            Vec3 u = corners[(i + 1) % 3];
            Vec3 v = corners[(i + 2) % 3];
            double lift = corners[i].dot(corners[i]);
            determinant += lift * (u.x() * v.y() - u.y() * v.x());
            magnitude += lift * (Math.abs(u.x() * v.y()) + Math.abs(u.y() * v.x()));
        }
        return determinant > 1e-13 * magnitude;
    }

    static Vec3 circumcentre(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 u = b.minus(a);
        Vec3 v = c.minus(a);
        return a.plus(v.times(u.dot(u))
                .minus(u.times(v.dot(v)))
                .cross(Vec3.Z)
                .times(0.5 / u.cross(v).z()));
    }

    /** The angle at a corner between the directions to two points, from 0 to π. */
    static double angle(Vec3 corner, Vec3 a, Vec3 b) {
        Vec3 u = a.minus(corner);
        Vec3 v = b.minus(corner);
        return Math.atan2(Math.abs(u.cross(v).z()), u.dot(v));
    }

    public static double distanceToSegment(Vec3 p, Vec3 a, Vec3 b) {
        Vec3 along = b.minus(a);
        double squared = along.dot(along);
        double t = squared == 0 ? 0 : p.minus(a).dot(along) / squared;
        return p.minus(a).distanceTo(along.times(Math.max(0, Math.min(1, t))));
    }

    /** How many times a polygon runs anticlockwise around a point. */
    public static int winding(List<Vec3> polygon, Vec3 p) {
        int turns = 0;
        for (int i = 0; i < polygon.size(); i++) {
            Vec3 a = polygon.get(i);
            Vec3 b = polygon.get((i + 1) % polygon.size());
            int upwards = (a.y() <= p.y() ? 1 : 0) - (b.y() <= p.y() ? 1 : 0);
            if (upwards != 0 && side(a, b, p) == upwards) {
                turns += upwards;
            }
        }
        return turns;
    }
}
