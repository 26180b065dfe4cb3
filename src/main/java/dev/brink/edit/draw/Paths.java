package dev.brink.edit.draw;

import dev.brink.model.InvalidModelException;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Measures of polylines and polygons in space. */
public final class Paths {
    static final GeometryFactory SHAPES = new GeometryFactory();

    /** The most that a chord of an arc turns: as on a round hole of 48 sides. */
    static final double CHORD_ANGLE = Math.PI / 24;

    private Paths() {}

    public static List<Vec3> of(List<Spot> spots) {
        return spots.stream().map(Spot::at).toList();
    }

    /** With the first once more at the end. */
    public static <T> List<T> closed(List<T> ring) {
        return Stream.concat(ring.stream(), ring.stream().limit(1)).toList();
    }

    public static double length(List<Vec3> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(k -> path.get(k).distanceTo(path.get(k - 1)))
                .sum();
    }

    /** The point that lies some way along a path. */
    public static Vec3 along(List<Vec3> path, double distance) {
        double left = distance;
        for (int k = 1; k < path.size(); k++) {
            double step = path.get(k).distanceTo(path.get(k - 1));
            if (left < step) {
                return path.get(k - 1).towards(path.get(k), left / step);
            }
            left -= step;
        }
        return path.get(path.size() - 1);
    }

    /** A ring's normal, as long as its area. */
    public static Vec3 areaVector(List<Vec3> ring) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 2; k < ring.size(); k++) {
            sum = sum.plus(ring.get(k - 1).minus(ring.get(0)).cross(ring.get(k).minus(ring.get(0))));
        }
        return sum.times(0.5);
    }

    /** How far along a segment its nearest point lies, from 0 to 1. */
    static double share(Vec3 from, Vec3 to, Vec3 point) {
        Vec3 along = to.minus(from);
        double squared = along.dot(along);
        return squared == 0 ? 0 : Math.max(0, Math.min(1, point.minus(from).dot(along) / squared));
    }

    static double distance(Vec3 from, Vec3 to, Vec3 point) {
        return from.towards(to, share(from, to, point)).distanceTo(point);
    }

    static double distance(List<Vec3> path, Vec3 point) {
        return IntStream.range(0, path.size())
                .mapToDouble(k -> distance(path.get(Math.max(0, k - 1)), path.get(k), point))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    public static List<Vec3> circle(Vec3 centre, Vec3 normal, double radius, int sides) {
        Vec3 second = normal.anyPerpendicular();
        Vec3 first = normal.unit().cross(second);
        return IntStream.range(0, sides)
                .mapToDouble(k -> 2 * Math.PI * k / sides)
                .mapToObj(angle ->
                        centre.plus(first.times(radius * Math.cos(angle))).plus(second.times(radius * Math.sin(angle))))
                .toList();
    }

    /** The corners of equal chords on the arc through three points, without its ends. A straight arc has none. */
    static List<Vec3> arc(Vec3 from, Vec3 through, Vec3 to) {
        Vec3 a = through.minus(from);
        Vec3 b = to.minus(from);
        Vec3 normal = a.cross(b);
        if (normal.norm() <= 1e-6 * a.norm() * b.norm()) {
            return List.of();
        }
        Vec3 first = normal.cross(b.times(a.dot(a)).minus(a.times(b.dot(b)))).times(0.5 / normal.dot(normal));
        Vec3 centre = from.minus(first);
        Vec3 second = normal.unit().cross(first);
        double end = Math.atan2(to.minus(centre).dot(second), to.minus(centre).dot(first));
        double sweep = end > 0 ? end : end + 2 * Math.PI;
        int chords = Math.max(4, (int) Math.ceil(sweep / CHORD_ANGLE - 1e-9));
        return IntStream.range(1, chords)
                .mapToDouble(k -> sweep * k / chords)
                .mapToObj(angle -> centre.plus(first.times(Math.cos(angle))).plus(second.times(Math.sin(angle))))
                .toList();
    }

    /** Whether a ring is round a point, by the even-odd rule and as seen along z. */
    static boolean encloses(List<Vec3> ring, Vec3 point) {
        boolean inside = false;
        for (int k = 0; k < ring.size(); k++) {
            Vec3 a = ring.get(k);
            Vec3 b = ring.get((k + 1) % ring.size());
            inside ^= (a.y() > point.y()) != (b.y() > point.y())
                    && point.x()
                            < a.towards(b, (point.y() - a.y()) / (b.y() - a.y()))
                                    .x();
        }
        return inside;
    }

    static void requireSimple(List<Vec3> ring, Plane plane, String noun) {
        if (ring.size() < 3 || !polygon(ring, plane).isValid()) {
            throw new InvalidModelException("", noun + " needs three corners or more, and must not cross itself");
        }
    }

    static Polygon polygon(List<Vec3> ring, Plane plane) {
        return SHAPES.createPolygon(closed(ring).stream().map(plane::flat).toArray(Coordinate[]::new));
    }
}
