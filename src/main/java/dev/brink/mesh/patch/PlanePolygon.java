package dev.brink.mesh.patch;

import dev.brink.numeric.Box;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** A polygon that is known to be flat and simple, with axes in its plane: x along its first edge, from its first corner. */
final class PlanePolygon {
    /** Coordinates are rounded to this share of the size, so that round-off does not decide whether edges touch. */
    private static final double GRAIN = 0x1p-26;

    private final List<Vec3> corners;
    private final Vec3 xAxis;
    private final Vec3 yAxis;
    private final Scale scale;

    PlanePolygon(Sheet.Flat sheet, Scale scale) {
        this.corners = sheet.corners();
        this.scale = scale;
        requireDistinctCorners(sheet);
        xAxis = corners.get(1).minus(corners.get(0)).unit();
        Vec3 normal = findNormal(sheet);
        yAxis = normal.cross(xAxis).unit();
        IsSimpleOp simple = new IsSimpleOp(shape(corners).getExteriorRing());
        if (!simple.isSimple()) {
            Coordinate at = simple.getNonSimpleLocation();
            Vec3 place = point(at.x * GRAIN * scale.size(), at.y * GRAIN * scale.size());
            throw new MeshingException(
                    sheet, "its edges cross or touch at " + Numbers.format(place) + "; list the corners in order");
        }
    }

    private void requireDistinctCorners(Sheet sheet) {
        Welder welder = new Welder(scale.tolerance());
        for (int k = 0; k < corners.size(); k++) {
            int first = welder.number(corners.get(k));
            if (first < k) {
                throw new MeshingException(
                        sheet,
                        "corners " + (first + 1) + " and " + (k + 1) + " are both at " + Numbers.format(corners.get(k))
                                + "; list each corner once");
            }
        }
    }

    /** The plane is that of three corners far apart: the signed area of a figure of eight may be zero. */
    private Vec3 findNormal(Sheet sheet) {
        List<Vec3> arms = corners.stream().map(p -> p.minus(corners.get(0))).toList();
        Vec3 longest =
                Collections.max(arms, Comparator.comparingDouble(Vec3::norm)).unit();
        Vec3 widest =
                Collections.max(arms.stream().map(longest::cross).toList(), Comparator.comparingDouble(Vec3::norm));
        if (widest.norm() <= scale.tolerance()) {
            throw new MeshingException(
                    sheet, "has no area: its corners lie on one line, through " + Numbers.format(corners.get(0)));
        }
        Vec3 normal = widest.unit();
        double area = 0;
        for (int k = 1; k < arms.size(); k++) {
            double height = Math.abs(arms.get(k).dot(normal));
            if (height > scale.tolerance()) {
                throw new MeshingException(
                        sheet,
                        "is not flat: corner " + (k + 1) + " at " + Numbers.format(corners.get(k)) + " is "
                                + Numbers.format(height, 3) + " from the plane through three of the others; "
                                + "a four-sided patch may twist");
            }
            area += arms.get(k - 1).cross(arms.get(k)).dot(normal);
        }
        return area < 0 ? normal.times(-1) : normal;
    }

    /** The corners at which the outline turns, starting with the one that begins the line of the first edge. */
    List<Vec3> turningCorners() {
        List<Vec3> turning = new ArrayList<>();
        int n = corners.size();
        for (int k = 0; k < n; k++) {
            Vec3 before = corners.get((k + n - 1) % n);
            Vec3 chord = corners.get((k + 1) % n).minus(before).unit();
            if (corners.get(k).minus(before).perpendicularTo(chord).norm() > scale.tolerance()) {
                turning.add(corners.get(k));
            }
        }
        if (turning.size() < 3) {
            return corners;
        }
        Collections.rotate(turning, turning.get(0).equals(corners.get(0)) ? 0 : 1);
        return turning;
    }

    /** The angle inside an anticlockwise ring at one of its corners, from 0 to 2π. */
    double insideAngle(List<Vec3> ring, int corner) {
        int n = ring.size();
        Vec3 in = ring.get(corner).minus(ring.get((corner + n - 1) % n));
        Vec3 out = ring.get((corner + 1) % n).minus(ring.get(corner));
        return Math.PI - Math.atan2(in.cross(out).dot(normal()), in.dot(out));
    }

    double along(Direction direction, Vec3 point) {
        return point.minus(corners.get(0)).dot(direction == Direction.U ? xAxis : yAxis);
    }

    Vec3 normal() {
        return xAxis.cross(yAxis);
    }

    double height(Vec3 point) {
        return point.minus(corners.get(0)).dot(normal());
    }

    /** A point as (x, y, 0) in its axes. */
    Vec3 flatten(Vec3 point) {
        return new Vec3(along(Direction.U, point), along(Direction.V, point), 0);
    }

    double area() {
        return shape(corners).getArea() * Math.pow(GRAIN * scale.size(), 2);
    }

    /** The box around it, in its axes. */
    Box extent() {
        return Box.around(corners.stream().map(this::flatten).toList());
    }

    Surface boundingRectangle() {
        Box box = extent();
        return (u, v) -> point(
                Surface.mix(box.min().x(), box.max().x(), u),
                Surface.mix(box.min().y(), box.max().y(), v));
    }

    Vec3 point(double x, double y) {
        return corners.get(0).plus(xAxis.times(x)).plus(yAxis.times(y));
    }

    Coordinate coordinate(Vec3 point) {
        double grain = GRAIN * scale.size();
        return new Coordinate((double) Math.round(along(Direction.U, point) / grain), (double)
                Math.round(along(Direction.V, point) / grain));
    }

    Polygon shape(List<Vec3> ring) {
        return new GeometryFactory()
                .createPolygon(Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                        .map(this::coordinate)
                        .toArray(Coordinate[]::new));
    }
}
