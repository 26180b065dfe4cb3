package dev.brink.edit.draw;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** The faces into which some lines cut a plane. */
final class Arrangement {
    private final Plane plane;
    private final List<List<Spot>> lines;
    private final double tolerance;

    /** Where points of several lines coincide, the earlier line's is kept. */
    Arrangement(Plane plane, List<List<Spot>> lines) {
        this.plane = plane;
        this.lines = lines;
        tolerance = 1e-6
                * Box.around(lines.stream().flatMap(List::stream).map(Spot::at).toList())
                        .diagonal();
    }

    List<Polygon> faces() {
        SnappingNoder noder = new SnappingNoder(tolerance);
        noder.computeNodes(lines.stream()
                .map(line -> new NodedSegmentString(
                        Paths.of(line).stream().map(plane::flat).toArray(Coordinate[]::new), null))
                .toList());
        Set<LineSegment> segments = new TreeSet<>();
        for (Object noded : noder.getNodedSubstrings()) {
            Coordinate[] points = ((SegmentString) noded).getCoordinates();
            for (int k = 1; k < points.length; k++) {
                LineSegment segment = new LineSegment(points[k - 1], points[k]);
                segment.normalize();
                segments.add(segment);
            }
        }
        Polygonizer polygonizer = new Polygonizer();
        segments.forEach(segment -> polygonizer.add(segment.toGeometry(Paths.SHAPES)));
        List<Polygon> faces = new ArrayList<>();
        for (Object face : polygonizer.getPolygons()) {
            faces.add((Polygon) face);
        }
        faces.sort(Comparator.comparingDouble(face -> -face.getArea()));
        return faces;
    }

    /** A face's outer corners, in the sense of a ring and from the earliest of that ring's corners that it has. */
    List<Spot> corners(Polygon face, List<Spot> like) {
        List<Spot> ring = Stream.of(face.getExteriorRing().getCoordinates())
                .skip(1)
                .map(corner -> spot(plane.point(corner), like))
                .collect(Collectors.toCollection(ArrayList::new));
        Vec3 sense = Paths.areaVector(Paths.of(like));
        if (Paths.areaVector(Paths.of(ring)).dot(sense.norm() > 0 ? sense : Vec3.axis(plane.normal())) < 0) {
            Collections.reverse(ring);
        }
        like.stream()
                .filter(ring::contains)
                .findFirst()
                .ifPresent(first -> Collections.rotate(ring, -ring.indexOf(first)));
        return ring;
    }

    /** Whether a stretch of a face's outline runs along a line. */
    boolean borders(Polygon face, List<Spot> line) {
        Coordinate[] ring = face.getExteriorRing().getCoordinates();
        return IntStream.range(1, ring.length)
                .mapToObj(k -> plane.point(ring[k - 1]).towards(plane.point(ring[k]), 0.5))
                .anyMatch(middle -> Paths.distance(Paths.of(line), middle) <= tolerance);
    }

    /** A point as a corner of the lines has it written, or else as a point of the first line that it lies on. */
    Spot spot(Vec3 point, List<Spot> own) {
        Optional<Spot> corner = Stream.concat(own.stream(), lines.stream().flatMap(List::stream))
                .filter(spot -> spot.at().distanceTo(point) <= tolerance)
                .findFirst();
        return corner.or(() -> lines.stream()
                        .flatMap(line -> IntStream.range(1, line.size())
                                .filter(k -> Paths.distance(
                                                line.get(k - 1).at(),
                                                line.get(k).at(),
                                                point)
                                        <= tolerance)
                                .mapToObj(k -> line.get(k - 1).towards(line.get(k), point)))
                        .findFirst())
                .orElseGet(() -> Spot.of(point));
    }
}
