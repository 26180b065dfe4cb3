package dev.brink.ui.sketch;

import dev.brink.edit.draw.Plane;
import dev.brink.edit.draw.Snapping;
import dev.brink.numeric.Box;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.render.Projection;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;

/** The grid on the plane of drawing, with its axes and their numbers. */
final class GridPainter {
    private static final int MOST_LINES = 300;

    private GridPainter() {}

    static void paint(Pen pen, Sketcher sketcher) {
        Plane plane = sketcher.stroke().plane();
        Projection view = pen.view;
        List<Vec3> corners = Stream.of(0.0, view.width())
                .flatMap(x -> Stream.of(0.0, view.height()).flatMap(y -> plane.under(view, x, y).stream()))
                .toList();
        if (corners.isEmpty()) {
            return;
        }
        boolean faceOn = sketcher.lens.isFaceOn(plane);
        double step = Snapping.step(view);
        // Numbered lines fall on 1, 5 or 10 times a power of ten.
        long every = Numbers.format(step).contains("2") ? 4 : 10;
        Box box = Box.around(corners);
        for (int axis : List.of(plane.across(), plane.up())) {
            long first = (long) Math.ceil(box.min().get(axis) / step);
            long last = (long) Math.floor(box.max().get(axis) / step);
            for (long k = first; k <= last && last - first < MOST_LINES * every; k++) {
                boolean major = k % every == 0;
                Vec3 from = with(box.min(), axis, k * step);
                if (major || ((faceOn || k % 2 == 0) && last - first < MOST_LINES)) {
                    List<Vec3> line = pen.see(List.of(from, with(box.max(), axis, k * step)));
                    pen.line(line, Pen.colour(pen.ink.muted(), k == 0 ? 0.55 : major ? 0.2 : 0.08), 1);
                }
                if (major) {
                    number(
                            pen,
                            Numbers.format(k * step, 9),
                            faceOn
                                    ? atBorder(pen, from, axis)
                                    : pen.see(with(plane.point(0, 0), axis, k * step))
                                            .plus(new Vec3(-6, 9, 0)));
                }
            }
        }
        triad(pen);
    }

    private static Vec3 with(Vec3 point, int axis, double value) {
        return point.plus(Vec3.axis(axis).times(value - point.get(axis)));
    }

    private static Vec3 atBorder(Pen pen, Vec3 point, int axis) {
        Vec3 pixel = pen.see(point);
        boolean across = Math.abs(pen.view.turn(Vec3.axis(axis)).x()) > 0.5;
        return across ? new Vec3(pixel.x(), pen.view.height() - 9, 0) : new Vec3(18, pixel.y(), 0);
    }

    private static void number(Pen pen, String text, Vec3 pixel) {
        boolean inCorner = pixel.x() < 40 && pixel.y() > pen.view.height() - 24;
        pen.text(inCorner ? "" : text, pixel, Pen.colour(pen.ink.muted(), 0.85));
    }

    private static void triad(Pen pen) {
        Vec3 origin = new Vec3(pen.view.width() - 46, pen.view.height() - 42, 0);
        for (int axis = 0; axis < 3; axis++) {
            Vec3 step = pen.view.turn(Vec3.axis(axis)).perpendicularTo(Vec3.Z);
            if (step.norm() > 0.1) {
                Color colour = List.of(Pen.colour(pen.ink.load(), 1), Pen.colour(pen.ink.support(), 1), pen.accent())
                        .get(axis);
                pen.line(List.of(origin, origin.plus(step.times(24))), colour, 1.5);
                pen.text(
                        "xyz".substring(axis, axis + 1),
                        origin.plus(step.times(24)).plus(step.unit().times(8)),
                        colour);
            }
        }
    }
}
