package dev.brink.edit.draw;

import dev.brink.model.Place;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.render.Projection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds the figures under the cursor or in a box. Faces are seen through, so what is behind one can be picked too. */
public record Picking(Projection view, List<Figure> figures) {
    /** How near the cursor must come, in pixels. */
    static final double POINT_REACH = 8;

    static final double EDGE_REACH = 6;

    /** A point before an edge, and an edge before the nearest face. */
    public Optional<Figure> at(double x, double y) {
        Vec3 cursor = new Vec3(x, y, 0);
        return nearest(Place.POINT, cursor, POINT_REACH)
                .or(() -> nearest(Place.EDGE, cursor, EDGE_REACH))
                .or(() -> of(Place.FACE)
                        .filter(face -> depth(face, cursor) < Double.POSITIVE_INFINITY)
                        .min(Comparator.comparingDouble(face -> depth(face, cursor))));
    }

    /** The edges that are wholly in a box, or with none the points, or else the faces. */
    public List<Figure> within(double x0, double y0, double x1, double y1) {
        Box box = Box.around(List.of(new Vec3(x0, y0, 0), new Vec3(x1, y1, 0)));
        return Stream.of(Place.EDGE, Place.POINT, Place.FACE)
                .map(kind -> of(kind).filter(figure -> figure.points().allMatch(point -> box.contains(pixel(point), 0)))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** All the chords of the arc that an edge is one of; any other figure by itself. */
    public List<Figure> whole(Figure figure) {
        List<Figure> run = new ArrayList<>(List.of(figure));
        for (int k = 0; k < run.size() && figure.kind() == Place.EDGE; k++) {
            Figure chord = run.get(k);
            run.addAll(of(Place.EDGE)
                    .filter(next -> !run.contains(next) && (continues(chord, next) || continues(next, chord)))
                    .toList());
        }
        return run;
    }

    Optional<Figure> nearest(Place kind, Vec3 cursor, double reach) {
        // A named line or point may lie on a region's edge or corner, and could not be picked if it lost the tie.
        ToDoubleFunction<Figure> distance = figure ->
                Paths.distance(pixels(figure.path()), cursor) - (figure.id().contains(".") ? 0 : 0.01);
        return of(kind).filter(figure -> distance.applyAsDouble(figure) <= reach)
                .min(Comparator.comparingDouble(distance));
    }

    Vec3 pixel(Vec3 point) {
        Vec3 seen = view.project(point);
        return new Vec3(seen.x(), seen.y(), 0);
    }

    List<Vec3> pixels(List<Vec3> path) {
        return path.stream().map(this::pixel).toList();
    }

    private Stream<Figure> of(Place kind) {
        return figures.stream().filter(figure -> figure.kind() == kind);
    }

    private static boolean continues(Figure one, Figure next) {
        if (!one.item().equals(next.item())
                || one.path().size() != 2
                || next.path().size() != 2
                || !one.path().get(1).equals(next.path().get(0))) {
            return false;
        }
        Vec3 a = one.path().get(1).minus(one.path().get(0));
        Vec3 b = next.path().get(1).minus(next.path().get(0));
        double turn = Math.atan2(a.cross(b).norm(), a.dot(b));
        return Math.abs(a.norm() - b.norm()) < 1e-5 * a.norm() && turn > 1e-4 && turn < 1.001 * Paths.CHORD_ANGLE;
    }

    /** How far behind the picture a face is at a pixel; infinite where it is not there. */
    private double depth(Figure face, Vec3 cursor) {
        double nearest = Double.POSITIVE_INFINITY;
        for (List<Vec3> facet : face.paths()) {
            List<Vec3> seen = facet.stream().map(view::project).toList();
            Vec3 normal = Paths.areaVector(seen);
            if (normal.z() != 0 && Paths.encloses(seen, cursor)) {
                nearest = Math.min(nearest, seen.get(0).minus(cursor).dot(normal) / normal.z());
            }
        }
        return nearest;
    }
}
