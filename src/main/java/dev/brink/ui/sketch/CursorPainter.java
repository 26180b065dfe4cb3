package dev.brink.ui.sketch;

import dev.brink.edit.draw.Figure;
import dev.brink.edit.draw.Snapping;
import dev.brink.edit.draw.Spot;
import dev.brink.edit.draw.Stroke;
import dev.brink.model.Scope;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.ui.state.ItemPaths;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;

/** What follows the cursor: the line that is being drawn, the point that it has snapped to, and a tag that says so. */
final class CursorPainter {
    private CursorPainter() {}

    static void paint(Pen pen, Sketcher sketcher, Optional<Point2D> cursor) {
        Stroke stroke = sketcher.stroke();
        Optional<Snapping.Snap> snap = sketcher.snap().filter(at -> cursor.isPresent() && !stroke.isAsking());
        snap.map(Snapping.Snap::spot)
                .or(stroke::last)
                .ifPresent(end -> pen.line(pen.see(stroke.preview(end)), pen.accent(), 1.8));
        stroke.spots().forEach(spot -> pen.dot(pen.see(spot.at()), 2.8, pen.accent(), pen.accent()));
        if (!sketcher.hovered().isEmpty()) {
            cursor.ifPresent(at -> pen.tag(describe(sketcher, sketcher.hovered()), new Vec3(at.getX(), at.getY(), 0)));
        } else if (!sketcher.isSelecting() || sketcher.isDragging()) {
            snap.ifPresent(at -> {
                Vec3 pixel = pen.see(at.spot().at());
                pen.dot(pixel, at.reason().isEmpty() ? 3.5 : 6, Color.TRANSPARENT, pen.accent());
                pen.tag(
                        (coordinates(sketcher, at.spot().at()) + "  " + at.reason()).strip()
                                + measure(sketcher, at.spot().at()),
                        pixel);
            });
        }
    }

    static void box(Pen pen, Point2D from, Point2D to) {
        List<Vec3> ring = Stream.of(
                        from, new Point2D(to.getX(), from.getY()), to, new Point2D(from.getX(), to.getY()), from)
                .map(corner -> new Vec3(corner.getX(), corner.getY(), 0))
                .toList();
        pen.fill(ring, pen.accent().deriveColor(0, 1, 1, 0.1));
        pen.dashed(ring, pen.accent(), 1);
    }

    /** The name and the size of some figures of one kind, and what acts on them. */
    static String describe(Sketcher sketcher, List<Figure> figures) {
        Figure first = figures.get(0);
        String size = Numbers.format(figures.stream()
                .filter(figure -> figure.kind() == first.kind())
                .mapToDouble(Figure::size)
                .sum());
        String measure = switch (first.kind()) {
            case POINT -> figures.size() == 1 ? coordinates(sketcher, first.middle()) : "";
            case EDGE -> size + " " + unit(sketcher, Dimension.LENGTH);
            default -> size + " " + unit(sketcher, Dimension.AREA);
        };
        String users =
                sketcher.drawing().users(figures).stream().map(ItemPaths::name).collect(Collectors.joining(", "));
        return Stream.of(
                        first.id() + (figures.size() > 1 ? " and " + (figures.size() - 1) + " more" : ""),
                        measure,
                        users)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    private static String coordinates(Sketcher sketcher, Vec3 point) {
        return IntStream.range(0, sketcher.isGround() ? 2 : 3)
                .mapToObj(axis -> Numbers.format(
                        Double.parseDouble(Spot.number(point.get(axis)).text()), 6))
                .collect(Collectors.joining(", "));
    }

    private static String measure(Sketcher sketcher, Vec3 point) {
        Stroke stroke = sketcher.stroke();
        return stroke.last()
                .map(last -> point.minus(last.at()))
                .filter(step -> step.norm() > 0)
                .map(step -> {
                    double across = step.get(stroke.plane().across());
                    double up = step.get(stroke.plane().up());
                    String length = Numbers.format(step.norm()) + " " + unit(sketcher, Dimension.LENGTH);
                    return "\n"
                            + switch (stroke.tool()) {
                                case RECTANGLE ->
                                    Numbers.format(Math.abs(across)) + " × " + Numbers.format(Math.abs(up));
                                case CIRCLE -> "radius " + length;
                                case ANCHOR -> "height " + length;
                                default ->
                                    length + " at "
                                            + Numbers.format(
                                                    Math.round(10 * Math.toDegrees(Math.atan2(up, across))) / 10.0)
                                            + "°";
                            };
                })
                .orElse("");
    }

    private static String unit(Sketcher sketcher, Dimension dimension) {
        return new Scope(sketcher.bench.model()).units().label(dimension);
    }
}
