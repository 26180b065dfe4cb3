package dev.brink.edit.draw;

import dev.brink.model.Place;
import dev.brink.numeric.Vec3;
import dev.brink.render.Projection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says which point the cursor means: a corner, a point of an edge, one in line with a corner, or one of the grid.
 *
 * @param figures those that may be snapped to
 * @param onGrid whether free coordinates are rounded to the grid
 */
public record Snapping(Projection view, Drawing drawing, List<Figure> figures, boolean onGrid) {
    /** The least distance between the grid's lines, in pixels. */
    private static final double FINEST = 9;

    /** A point, and what it was snapped to; empty for the grid. */
    public record Snap(Spot spot, String reason) {}

    /** The grid's step in a view: 1, 2.5 or 5 times a power of ten. */
    public static double step(Projection view) {
        double least = FINEST * view.camera().pixel();
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2.5, 5, 10)
                .map(factor -> factor * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    /** On a plane. The earlier points are those of the line that is being drawn. */
    public Optional<Snap> on(Plane plane, List<Spot> earlier, double x, double y) {
        Vec3 cursor = new Vec3(x, y, 0);
        Picking near = new Picking(
                view,
                figures.stream()
                        .filter(figure -> figure.kind() != Place.FACE
                                && figure.points().allMatch(point -> plane.holds(point, drawing.tolerance())))
                        .toList());
        List<Spot> corners = Stream.concat(
                        earlier.stream(),
                        near.figures().stream()
                                .filter(figure -> figure.kind() == Place.POINT)
                                .map(this::spot))
                .toList();
        return corners.stream()
                .filter(corner -> near.pixel(corner.at()).distanceTo(cursor) <= Picking.POINT_REACH)
                .min(Comparator.comparingDouble(
                        corner -> near.pixel(corner.at()).distanceTo(cursor)))
                .map(corner -> new Snap(corner, "corner"))
                .or(() -> onEdge(near, corners, cursor))
                .or(() -> plane.under(view, x, y)
                        .map(point -> new Snap(
                                aligned(aligned(Spot.of(point), plane.across(), corners), plane.up(), corners), "")));
    }

    /** On any corner or edge, in whatever plane. */
    public Optional<Snap> onFigure(double x, double y) {
        Picking near = new Picking(view, figures);
        Vec3 cursor = new Vec3(x, y, 0);
        return near.nearest(Place.POINT, cursor, Picking.POINT_REACH)
                .map(corner -> new Snap(spot(corner), "corner"))
                .or(() -> onEdge(near, List.of(), cursor));
    }

    /** On the line through a point along an axis. */
    public Snap along(int axis, Spot base, double x, double y) {
        Vec3 start = view.project(base.at());
        Vec3 seen = view.turn(Vec3.axis(axis));
        double squared = seen.x() * seen.x() + seen.y() * seen.y();
        double pixels = squared < 0.01 ? 0 : ((x - start.x()) * seen.x() + (y - start.y()) * seen.y()) / squared;
        Spot moved = base.with(
                axis,
                Spot.of(base.at()
                        .plus(Vec3.axis(axis).times(pixels * view.camera().pixel()))));
        return new Snap(aligned(moved, axis, List.of()), "");
    }

    private Spot spot(Figure point) {
        return drawing.handleAt(point.middle()).orElseGet(() -> Spot.of(point.middle()));
    }

    private Optional<Snap> onEdge(Picking near, List<Spot> corners, Vec3 cursor) {
        return near.nearest(Place.EDGE, cursor, Picking.EDGE_REACH).map(edge -> {
            List<Vec3> seen = near.pixels(edge.path());
            int end = IntStream.range(1, seen.size())
                    .boxed()
                    .min(Comparator.comparingDouble(k -> Paths.distance(seen.get(k - 1), seen.get(k), cursor)))
                    .orElse(0);
            Vec3 from = edge.path().get(Math.max(0, end - 1));
            Vec3 along = edge.path().get(end).minus(from);
            Vec3 free = from.plus(along.times(Paths.share(seen.get(Math.max(0, end - 1)), seen.get(end), cursor)));
            // The edge is crossed by grid lines and by levels of corners. The nearest crossing is taken.
            Vec3 point = IntStream.range(0, 3)
                    .filter(axis -> Math.abs(along.get(axis)) > 0.2 * along.norm())
                    .mapToObj(axis ->
                            (aligned(Spot.of(free), axis, corners).at().get(axis) - from.get(axis)) / along.get(axis))
                    .map(share -> from.plus(along.times(Math.max(0, Math.min(1, share)))))
                    .min(Comparator.comparingDouble(free::distanceTo))
                    .orElse(free);
            return new Snap(Spot.of(point), "on edge");
        });
    }

    /** With one coordinate made that of a corner that is all but in line, or else rounded. */
    private Spot aligned(Spot spot, int axis, List<Spot> corners) {
        double value = spot.at().get(axis);
        double step = onGrid ? step(view) : step(view) / 100;
        ToDoubleFunction<Spot> gap = corner -> Math.abs(corner.at().get(axis) - value);
        return spot.with(
                axis,
                corners.stream()
                        .filter(corner -> gap.applyAsDouble(corner)
                                <= FINEST / 3 * view.camera().pixel())
                        .min(Comparator.comparingDouble(gap))
                        .orElseGet(() -> Spot.of(Vec3.axis(axis).times(step * Math.rint(value / step)))));
    }
}
