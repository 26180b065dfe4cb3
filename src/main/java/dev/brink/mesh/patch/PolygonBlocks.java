package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Location;

/** Splits a flat polygon into blocks, where its shape is regular enough. */
final class PolygonBlocks {
    /** Beyond this many corners, the blocks of a convex polygon are slivers. */
    private static final int MOST_CORNERS = 6;

    private final Sheet.Flat sheet;
    private final Scale scale;
    private final PlanePolygon polygon;
    private final List<Vec3> ring;
    private final double[] xs;
    private final double[] ys;

    private PolygonBlocks(Sheet.Flat sheet, PlanePolygon polygon, Scale scale) {
        this.sheet = sheet;
        this.scale = scale;
        this.polygon = polygon;
        this.ring = polygon.turningCorners();
        this.xs = stations(Direction.U);
        this.ys = stations(Direction.V);
    }

    /** None, if it is to be meshed without structure. */
    static List<Block> of(Sheet.Flat sheet, PlanePolygon polygon, Scale scale) {
        return sheet.holes().isEmpty() && !sheet.fineness().unstructured()
                ? new PolygonBlocks(sheet, polygon, scale).blocks()
                : List.of();
    }

    private List<Block> blocks() {
        boolean convex = IntStream.range(0, ring.size()).allMatch(k -> polygon.insideAngle(ring, k) < Math.PI);
        if (convex && ring.size() == 4) {
            return List.of(Block.of(sheet, Surface.bilinear(ring), sheet.fineness(), scale));
        }
        if (IntStream.range(0, ring.size()).allMatch(this::followsAnAxis)) {
            return grid();
        }
        if (!convex || ring.size() > MOST_CORNERS) {
            return List.of();
        }
        Fineness fineness = new Fineness(
                List.of(),
                OptionalDouble.of(size(sheet, polygon, scale)),
                1,
                1,
                sheet.fineness().triangles(),
                false);
        return splitAtMidpoints(ring)
                .map(surface -> Block.of(sheet, surface, fineness, scale))
                .toList();
    }

    private boolean followsAnAxis(int edge) {
        Vec3 from = ring.get(edge);
        Vec3 to = ring.get((edge + 1) % ring.size());
        return Arrays.stream(Direction.values())
                .anyMatch(
                        axis -> Math.abs(polygon.along(axis, to) - polygon.along(axis, from)) <= scale.tolerance() / 2);
    }

    /** The distinct coordinates of the corners along one axis, ascending. */
    private double[] stations(Direction axis) {
        double[] all = ring.stream()
                .mapToDouble(corner -> polygon.along(axis, corner))
                .sorted()
                .toArray();
        return IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] - all[k - 1] > scale.tolerance() / 2)
                .mapToDouble(k -> all[k])
                .toArray();
    }

    /** The cells inside the polygon, of a grid through its corners. Divisions and grading span the whole grid. */
    private List<Block> grid() {
        Surface whole = rectangle(0, xs.length - 1, 0, ys.length - 1);
        Progression alongX = sheet.fineness().spacing(whole, Direction.U, scale);
        Progression alongY = sheet.fineness().spacing(whole, Direction.V, scale);
        var inside = new IndexedPointInAreaLocator(polygon.shape(ring));
        List<Block> blocks = new ArrayList<>();
        for (int j = 0; j + 1 < ys.length; j++) {
            for (int i = 0; i + 1 < xs.length; i++) {
                Surface cell = rectangle(i, i + 1, j, j + 1);
                if (inside.locate(polygon.coordinate(cell.at(0.5, 0.5))) == Location.INTERIOR) {
                    blocks.add(new Block(sheet, cell, part(alongX, xs, i), part(alongY, ys, j), scale));
                }
            }
        }
        return blocks;
    }

    private Surface rectangle(int left, int right, int bottom, int top) {
        return Surface.bilinear(List.of(
                polygon.point(xs[left], ys[bottom]),
                polygon.point(xs[right], ys[bottom]),
                polygon.point(xs[right], ys[top]),
                polygon.point(xs[left], ys[top])));
    }

    private static Spacing part(Progression whole, double[] stations, int k) {
        return whole.part(
                (stations[k] - stations[0]) / span(stations), (stations[k + 1] - stations[0]) / span(stations));
    }

    private static double span(double[] stations) {
        return stations[stations.length - 1] - stations[0];
    }

    /** An irregular polygon has no u and v, so its divisions stand for the size that they give across its extent. */
    static double size(Sheet.Flat sheet, PlanePolygon polygon, Scale scale) {
        Fineness asked = sheet.fineness();
        if (asked.isGraded()) {
            throw new MeshingException(
                    MeshingException.Subject.FINENESS,
                    sheet.name(),
                    "grading needs a structured polygon with no holes that is a convex quadrilateral or has only right angles");
        }
        List<Integer> divisions = asked.divisions();
        Vec3 span = polygon.extent().max().minus(polygon.extent().min());
        return divisions.isEmpty()
                ? asked.size().orElse(scale.defaultElement())
                : Math.min(span.x() / divisions.get(0), span.y() / divisions.get(1));
    }

    /** One quadrilateral at each corner of a convex piece, reaching to the middles of its edges and to its centre. */
    private static Stream<Surface> splitAtMidpoints(List<Vec3> piece) {
        int n = piece.size();
        Vec3 centre = Vec3.mean(piece.toArray(Vec3[]::new));
        return IntStream.range(0, n).mapToObj(k -> {
            Vec3 corner = piece.get(k);
            Vec3 ahead = corner.towards(piece.get((k + 1) % n), 0.5);
            Vec3 behind = corner.towards(piece.get((k + n - 1) % n), 0.5);
            return Surface.bilinear(List.of(corner, ahead, centre, behind));
        });
    }
}
