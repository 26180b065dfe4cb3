package dev.brink.io.dxf;

import dev.brink.mesh.plane.Planar;
import dev.brink.model.InvalidModelException;
import dev.brink.numeric.Vec3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * One straight piece of a drawing.
 *
 * @param slack how far it may lie from the curve that it stands for
 * @param line that of its entity
 */
record Piece(LineSegment segment, String layer, double slack, int line) {
    Envelope envelope() {
        return new Envelope(segment.p0, segment.p1);
    }

    Piece between(Coordinate from, Coordinate to) {
        return new Piece(new LineSegment(from, to), layer, slack, line);
    }

    InvalidModelException fault(String message) {
        return new InvalidModelException("", message, line);
    }

    static String format(Coordinate point) {
        return Planar.format(new Vec3(point.x, point.y, 0));
    }
}
