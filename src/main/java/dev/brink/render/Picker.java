package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Outline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds what is under a point of the picture. It needs no back end, so all of them agree. */
public final class Picker {
    /** How many pixels a click may miss a symbol by. */
    private static final double REACH = 3;

    private Picker() {}

    public static Optional<Probe> probe(Scenery scenery, Projection view, double x, double y) {
        double[] seen = view.project(scenery.surface().points(), 1);
        int[] triangles = scenery.surface().triangles();
        int nearest = -1;
        double depth = Double.POSITIVE_INFINITY;
        for (int i = 0; i < triangles.length; i += 3) {
            double here = depthAt(seen, 3 * triangles[i], 3 * triangles[i + 1], 3 * triangles[i + 2], x, y);
            if (here < depth) {
                depth = here;
                nearest = i / 3;
            }
        }
        return nearest < 0
                ? Optional.empty()
                : Optional.of(probe(scenery, nearest, view.unproject(new Vec3(x, y, depth))));
    }

    /** The model item under a point: the owner of a symbol or a rod, or else the face; empty text over the background. */
    public static String part(Scenery scenery, Projection view, double x, double y) {
        Optional<Probe> probe = probe(scenery, view, x, y);
        double surface = probe.map(hit -> view.project(hit.point()).z()).orElse(Double.POSITIVE_INFINITY);
        return symbol(scenery, view, new Vec3(x, y, 0), surface)
                .or(() -> rod(scenery, view, new Vec3(x, y, 0), surface))
                .or(() -> probe.flatMap(hit -> face(scenery, hit.cell())))
                .orElse("");
    }

    private static Probe probe(Scenery scenery, int triangle, Vec3 point) {
        Mesh mesh = scenery.mesh();
        Surface surface = scenery.surface();
        int cell = surface.cells()[triangle];
        int first = surface.triangles()[3 * triangle] / mesh.nodeCount() * mesh.nodeCount();
        IntFunction<Vec3> drawn = corner -> Vec3.at(surface.points(), 3 * (first + mesh.corner(cell, corner)));
        int corner = IntStream.range(0, mesh.cornerCount(cell))
                .boxed()
                .min(Comparator.comparingDouble(c -> drawn.apply(c).distanceTo(point)))
                .orElseThrow();
        Contours contours = scenery.contours();
        OptionalDouble value = contours == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(contours.values()[contours.field().index(mesh, cell, corner)]);
        int node = mesh.corner(cell, corner);
        double apart = Vec3.at(scenery.original(), 3 * (first + node)).distanceTo(mesh.node(node));
        return new Probe(
                point,
                drawn.apply(corner),
                cell,
                node,
                apart > 1e-9 * mesh.bounds().diagonal(),
                value);
    }

    /** The depth of a projected triangle at a point; infinite outside it. */
    private static double depthAt(double[] p, int a, int b, int c, double x, double y) {
        double wa = (p[b] - x) * (p[c + 1] - y) - (p[c] - x) * (p[b + 1] - y);
        double wb = (p[c] - x) * (p[a + 1] - y) - (p[a] - x) * (p[c + 1] - y);
        double wc = (p[a] - x) * (p[b + 1] - y) - (p[b] - x) * (p[a + 1] - y);
        double area = wa + wb + wc;
        return area != 0 && wa * area >= 0 && wb * area >= 0 && wc * area >= 0
                ? (wa * p[a + 2] + wb * p[b + 2] + wc * p[c + 2]) / area
                : Double.POSITIVE_INFINITY;
    }

    private static Optional<String> symbol(Scenery scenery, Projection view, Vec3 cursor, double surfaceDepth) {
        Optional<String> owner = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (Symbol symbol : scenery.symbols()) {
            Vec3 anchor = view.project(symbol.anchor());
            for (Symbol.Piece piece : symbol.pieces()) {
                Vec3 onAxis = nearest(anchor.plus(view.turn(piece.from())), anchor.plus(view.turn(piece.to())), cursor);
                double miss = Math.hypot(onAxis.x() - cursor.x(), onAxis.y() - cursor.y());
                double reach = piece.radius() + REACH;
                if (miss < reach && miss < least && onAxis.z() - reach < surfaceDepth) {
                    least = miss;
                    owner = Optional.of(symbol.owner());
                }
            }
        }
        return owner;
    }

    private static Optional<String> rod(Scenery scenery, Projection view, Vec3 cursor, double surfaceDepth) {
        Optional<String> owner = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (Rod rod : scenery.rods()) {
            Vec3 onAxis = nearest(view.project(rod.from()), view.project(rod.to()), cursor);
            double miss = Math.hypot(onAxis.x() - cursor.x(), onAxis.y() - cursor.y());
            double reach = rod.radius() + REACH;
            if (miss < reach && miss < least && onAxis.z() - reach < surfaceDepth) {
                least = miss;
                owner = Optional.of(rod.owner());
            }
        }
        return owner;
    }

    /** The point of a segment that looks nearest to the cursor. */
    private static Vec3 nearest(Vec3 from, Vec3 to, Vec3 cursor) {
        Vec3 seen = to.minus(from).perpendicularTo(Vec3.Z);
        double t = seen.norm() < 1e-6 ? 0 : cursor.minus(from).dot(seen) / seen.dot(seen);
        return from.towards(to, Math.max(0, Math.min(1, t)));
    }

    /** Loads and sections may cover a cell too, but they have symbols or no shape of their own. */
    private static Optional<String> face(Scenery scenery, int cell) {
        Outline outline = scenery.outline();
        int outlineCell = scenery.mesh().nodes().equals(outline.mesh().nodes())
                ? cell
                : cellAround(outline.mesh(), Vec3.mean(scenery.mesh().cornerPoints(cell)));
        return outline.parts().entrySet().stream()
                .filter(part ->
                        part.getKey().startsWith("geometry.") || part.getKey().startsWith("regions."))
                .filter(part -> Arrays.stream(part.getValue().cells()).anyMatch(c -> c == outlineCell))
                .min(Comparator.comparingInt(part -> part.getValue().cells().length))
                .map(Map.Entry::getKey);
    }

    /** The cell that a point lies over, or -1. Of several, the one whose plane is nearest. */
    private static int cellAround(Mesh mesh, Vec3 point) {
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> {
                    Vec3[] p = mesh.cornerPoints(cell);
                    Vec3 normal = mesh.areaVector(cell);
                    return IntStream.range(0, p.length)
                            .allMatch(i -> p[(i + 1) % p.length]
                                            .minus(p[i])
                                            .cross(point.minus(p[i]))
                                            .dot(normal)
                                    >= 0);
                })
                .boxed()
                .min(Comparator.comparingDouble(cell -> Math.abs(point.minus(mesh.node(mesh.corner(cell, 0)))
                        .dot(mesh.areaVector(cell).unit()))))
                .orElse(-1);
    }
}
