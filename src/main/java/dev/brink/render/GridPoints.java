package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the cells under the points of a square grid in the xy plane, in one pass over a section's triangles. */
final class GridPoints {
    /** Seen nearly edge on, a view takes in more of the grid than anyone could read. */
    private static final int MOST_POINTS = 20_000;

    /**
     * A point of the grid, in a cell or in one of its mirror images.
     *
     * @param fan the triangle of the cell, which has its corners 0, {@code fan} and {@code fan + 1}
     * @param weights of those three corners
     */
    record Hit(Vec3 point, int cell, int copy, int fan, Vec3 weights) {
        /** The value here of a vector that is given at each corner of each cell. */
        Vec3 interpolate(Mesh mesh, double[] vectors) {
            int first = mesh.firstCorner(cell);
            return Vec3.at(vectors, 3 * first)
                    .times(weights.x())
                    .plus(Vec3.at(vectors, 3 * (first + fan)).times(weights.y()))
                    .plus(Vec3.at(vectors, 3 * (first + fan + 1)).times(weights.z()));
        }
    }

    private GridPoints() {}

    /** The points (i + offset, j + offset)·step that are in view and on the surface as it is drawn. */
    static Collection<Hit> on(Scenery scenery, Projection view, double step, double offset) {
        Box seen = inView(view, scenery.mesh().bounds().min().z());
        Vec3 low = seen.min().times(1 / step);
        Vec3 high = seen.max().times(1 / step);
        Map<Vec3, Hit> hits = new LinkedHashMap<>();
        if (!((high.x() - low.x()) * (high.y() - low.y()) < MOST_POINTS)) {
            return hits.values();
        }
        double[] p = scenery.surface().points();
        int[] triangles = scenery.surface().triangles();
        double perStep = 1 / step;
        for (int t = 0; t < triangles.length / 3; t++) {
            int a = 3 * triangles[3 * t];
            int b = 3 * triangles[3 * t + 1];
            int c = 3 * triangles[3 * t + 2];
            double left = Math.ceil(Math.max(low.x(), least(p[a], p[b], p[c]) * perStep) - offset);
            double right = Math.min(high.x(), -least(-p[a], -p[b], -p[c]) * perStep) - offset;
            for (long i = (long) left; i <= right; i++) {
                double bottom = Math.ceil(Math.max(low.y(), least(p[a + 1], p[b + 1], p[c + 1]) * perStep) - offset);
                double top = Math.min(high.y(), -least(-p[a + 1], -p[b + 1], -p[c + 1]) * perStep) - offset;
                for (long j = (long) bottom; j <= top; j++) {
                    Vec3 point = new Vec3(
                            (i + offset) * step, (j + offset) * step, seen.min().z());
                    hit(scenery, t, point).ifPresent(hit -> hits.putIfAbsent(point, hit));
                }
            }
        }
        return hits.values();
    }

    private static Optional<Hit> hit(Scenery scenery, int triangle, Vec3 point) {
        Surface surface = scenery.surface();
        int[] nodes = Arrays.copyOfRange(surface.triangles(), 3 * triangle, 3 * triangle + 3);
        Vec3 a = Vec3.at(surface.points(), 3 * nodes[0]).minus(point);
        Vec3 b = Vec3.at(surface.points(), 3 * nodes[1]).minus(point);
        Vec3 c = Vec3.at(surface.points(), 3 * nodes[2]).minus(point);
        Vec3 areas = new Vec3(b.cross(c).z(), c.cross(a).z(), a.cross(b).z());
        Vec3 weights = areas.times(1 / (areas.x() + areas.y() + areas.z()));
        if (!weights.isFinite() || least(weights.x(), weights.y(), weights.z()) < 0) {
            return Optional.empty();
        }
        Mesh mesh = scenery.mesh();
        int cell = surface.cells()[triangle];
        int fan = mesh.corner(cell, 1) == nodes[1] % mesh.nodeCount() ? 1 : 2;
        return Optional.of(new Hit(point, cell, nodes[0] / mesh.nodeCount(), fan, weights));
    }

    /** The part of the plane at some z that the corners of the picture enclose. */
    private static Box inView(Projection view, double z) {
        Vec3 eye = view.camera().towardsEye();
        return Box.around(IntStream.range(0, 4)
                .mapToObj(corner ->
                        view.unproject(new Vec3((corner & 1) * view.width(), (corner >> 1) * view.height(), 0)))
                .map(point -> point.plus(eye.times((z - point.z()) / eye.z())))
                .toList());
    }

    private static double least(double a, double b, double c) {
        return Math.min(a, Math.min(b, c));
    }
}
