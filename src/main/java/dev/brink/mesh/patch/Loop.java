package dev.brink.mesh.patch;

import dev.brink.mesh.plane.Planar;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A closed line in the plane of a polygon: its outline, or a hole.
 *
 * @param depth how far inside it a point of the plane is; negative outside
 * @param size the length of the elements along it
 */
record Loop(List<Curve> curves, ToDoubleFunction<Vec3> depth, double size) {
    /** A hole with corners gets this many elements round it, unless it asks for a size. */
    private static final int ROUND_CORNERED = 32;

    static Loop of(Opening hole, PlanePolygon plane, Sheet sheet, Scale scale) {
        List<Vec3> points =
                hole instanceof Opening.Round round ? List.of(round.centre()) : ((Opening.Cornered) hole).corners();
        for (Vec3 point : points) {
            double height = Math.abs(plane.height(point));
            if (height > scale.tolerance()) {
                throw refusal(
                        hole,
                        Numbers.format(point) + " is " + Numbers.format(height, 3) + " from the plane of '"
                                + sheet.name() + "'");
            }
        }
        if (hole instanceof Opening.Round round) {
            return circle(round, plane);
        }
        try {
            new PlanePolygon(new Sheet.Flat(hole.name(), points, List.of(), sheet.fineness()), scale);
        } catch (MeshingException e) {
            throw refusal(hole, e.reason());
        }
        double perimeter = edges(points).stream().mapToDouble(Curve::length).sum();
        return polygon(points, plane, ((Opening.Cornered) hole).size().orElse(perimeter / ROUND_CORNERED));
    }

    static MeshingException refusal(Opening hole, String reason) {
        return new MeshingException(MeshingException.Subject.HOLE, hole.name(), reason);
    }

    static Loop polygon(List<Vec3> corners, PlanePolygon plane, double size) {
        List<Vec3> ring = corners.stream().map(plane::flatten).toList();
        ToDoubleFunction<Vec3> depth = point -> {
            Vec3 p = plane.flatten(point);
            double distance = Double.POSITIVE_INFINITY;
            for (int k = 0; k < ring.size(); k++) {
                distance =
                        Math.min(distance, Planar.distanceToSegment(p, ring.get(k), ring.get((k + 1) % ring.size())));
            }
            return Planar.winding(ring, p) == 0 ? -distance : distance;
        };
        return new Loop(edges(corners), depth, size);
    }

    private static List<Curve> edges(List<Vec3> corners) {
        return IntStream.range(0, corners.size())
                .<Curve>mapToObj(k -> t -> corners.get(k).towards(corners.get((k + 1) % corners.size()), t))
                .toList();
    }

    /** In quarters, so that there is a node at either end of both of the polygon's axes. */
    private static Loop circle(Opening.Round hole, PlanePolygon plane) {
        Vec3 centre = plane.flatten(hole.centre());
        double r = hole.radius();
        Curve whole = t ->
                plane.point(centre.x() + r * Math.cos(2 * Math.PI * t), centre.y() + r * Math.sin(2 * Math.PI * t));
        return new Loop(
                IntStream.range(0, 4)
                        .mapToObj(k -> whole.between(k / 4.0, (k + 1) / 4.0))
                        .toList(),
                point -> r - plane.flatten(point).distanceTo(centre),
                2 * Math.PI * r / hole.divisions());
    }
}
