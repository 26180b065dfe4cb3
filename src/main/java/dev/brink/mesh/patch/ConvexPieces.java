package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** Splits a polygon into convex pieces, after Hertel and Mehlhorn: triangulate, then drop every needless diagonal. */
final class ConvexPieces {
    /** A diagonal stays if a corner would be blunter without it. It is no round angle, which round-off would decide. */
    private static final double BLUNTEST = Math.toRadians(151.3);

    private ConvexPieces() {}

    private record Edge(Vec3 from, Vec3 to) {
        Edge reversed() {
            return new Edge(to, from);
        }
    }

    /** Anticlockwise rings of the polygon's own corners. */
    static List<List<Vec3>> of(PlanePolygon polygon, List<Vec3> ring) {
        if (IntStream.range(0, ring.size()).allMatch(k -> polygon.insideAngle(ring, k) < Math.PI)) {
            return List.of(ring);
        }
        Map<Edge, List<Vec3>> pieceLeftOf = new LinkedHashMap<>();
        triangles(polygon, ring).forEach(triangle -> register(triangle, pieceLeftOf));
        List<Edge> longestFirst = pieceLeftOf.keySet().stream()
                .sorted(Comparator.comparingDouble(
                        edge -> -polygon.coordinate(edge.from()).distance(polygon.coordinate(edge.to()))))
                .toList();
        for (Edge edge : longestFirst) {
            List<Vec3> left = pieceLeftOf.get(edge);
            List<Vec3> right = pieceLeftOf.get(edge.reversed());
            if (left == null || right == null) {
                continue;
            }
            List<Vec3> merged = new ArrayList<>(allButLast(left, edge.to()));
            merged.addAll(allButLast(right, edge.from()));
            if (polygon.insideAngle(merged, 0) < BLUNTEST && polygon.insideAngle(merged, left.size() - 1) < BLUNTEST) {
                pieceLeftOf.remove(edge);
                pieceLeftOf.remove(edge.reversed());
                register(merged, pieceLeftOf);
            }
        }
        return pieceLeftOf.values().stream().distinct().toList();
    }

    private static List<List<Vec3>> triangles(PlanePolygon polygon, List<Vec3> ring) {
        Map<Coordinate, Vec3> corners = new HashMap<>();
        ring.forEach(corner -> corners.put(polygon.coordinate(corner), corner));
        Geometry found = ConstrainedDelaunayTriangulator.triangulate(polygon.shape(ring));
        List<List<Vec3>> triangles = new ArrayList<>();
        for (int k = 0; k < found.getNumGeometries(); k++) {
            List<Vec3> triangle = Arrays.stream(found.getGeometryN(k).getCoordinates(), 0, 3)
                    .map(coordinate -> Objects.requireNonNull(corners.get(coordinate)))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (polygon.insideAngle(triangle, 0) > Math.PI) {
                Collections.reverse(triangle);
            }
            triangles.add(triangle);
        }
        return triangles;
    }

    private static void register(List<Vec3> piece, Map<Edge, List<Vec3>> pieceLeftOf) {
        for (int k = 0; k < piece.size(); k++) {
            pieceLeftOf.put(new Edge(piece.get(k), piece.get((k + 1) % piece.size())), piece);
        }
    }

    private static List<Vec3> allButLast(List<Vec3> ring, Vec3 first) {
        List<Vec3> turned = new ArrayList<>(ring);
        Collections.rotate(turned, -ring.indexOf(first));
        return turned.subList(0, ring.size() - 1);
    }
}
