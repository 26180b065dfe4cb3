package dev.brink.render.plot;

import dev.brink.render.Axis;
import dev.brink.render.Ink;
import dev.brink.render.pad.Lettering;
import dev.brink.render.pad.Pad;
import dev.brink.render.pad.Pen;
import dev.brink.render.pad.Point;
import dev.brink.render.pad.Rect;
import dev.brink.result.Quantity;
import dev.brink.result.Strength;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Paints the upper half of Mohr's plane, with pressure to the right. */
final class MohrPainter {
    private static final double TOP = 24;
    private static final double BOTTOM = 34;
    private static final double LEFT = 42;
    private static final double RIGHT = 14;
    private static final double ROOM = 1.12;
    private static final int ARC = 64;
    private static final double TICK_SPACE = 50;

    private final Pad pad;
    private final MohrDiagram diagram;
    private final Ink ink;
    private final Rect box;
    private final double least;

    /** Pixels to a unit of stress. */
    private final double scale;

    MohrPainter(Pad pad, MohrDiagram diagram, Ink ink) {
        this.pad = pad;
        this.diagram = diagram;
        this.ink = ink;
        box = new Rect(LEFT, TOP, Math.max(20, pad.width() - LEFT - RIGHT), Math.max(20, pad.height() - TOP - BOTTOM));
        Strength strength = diagram.strength();
        // Sand at a free surface has neither stress nor strength to set a scale.
        double right = Math.max(diagram.reach(), strength.centres()[strength.centres().length / 2 + 1]);
        double left = -Math.min(right / 4, Math.max(0, strength.radius(0)) * 2);
        double top = strength.shear(diagram.circles().isEmpty() ? right : 0);
        for (Strength.Circle circle : diagram.circles()) {
            left = Math.min(left, circle.centre() - circle.radius());
            right = Math.max(right, circle.centre() + circle.radius());
            top = Math.max(top, Math.max(circle.radius(), strength.shear(circle.centre())));
        }
        top = diagram.planes().stream().mapToDouble(Point::y).reduce(top, Math::max);
        scale = Math.min(box.width() / (right - left), box.height() / top) / ROOM;
        least = ROOM * left;
    }

    void paint() {
        paintAxes();
        List<Point> envelope = envelope();
        List<Point> bearable = new ArrayList<>(envelope);
        bearable.addAll(List.of(
                new Point(box.right(), envelope.get(envelope.size() - 1).y()),
                new Point(box.right(), box.bottom()),
                new Point(envelope.get(0).x(), box.bottom())));
        pad.fill(bearable, Pen.faded(ink.support(), 0.12));
        pad.stroke(envelope, new Pen(ink.support(), 2));
        for (Strength.Circle circle : diagram.circles()) {
            pad.stroke(arc(circle), new Pen(ink.selection(), 1.6));
            pad.dot(place(circle.centre(), 0), 2, ink.selection());
        }
        diagram.planes().forEach(test -> pad.dot(place(test.x(), test.y()), 3, ink.selection()));
    }

    /** From its tip, or the left of the plot, to where it leaves the plot. */
    private List<Point> envelope() {
        List<Point> points = new ArrayList<>();
        for (int x = 0; x <= box.width(); x++) {
            double pressure = least + x / scale;
            Point point = place(pressure, diagram.strength().shear(pressure));
            if (points.size() == 1
                    && point.y() == box.bottom()
                    && diagram.strength().shear(diagram.reach()) > 0) {
                points.clear();
            }
            points.add(new Point(point.x(), Math.max(point.y(), box.top())));
            if (point.y() < box.top()) {
                break;
            }
        }
        return points;
    }

    private List<Point> arc(Strength.Circle circle) {
        return IntStream.rangeClosed(0, ARC)
                .mapToDouble(i -> Math.PI * i / ARC)
                .mapToObj(turn ->
                        place(circle.centre() + circle.radius() * Math.cos(turn), circle.radius() * Math.sin(turn)))
                .toList();
    }

    private void paintAxes() {
        Axis axis = Axis.covering(least, least + box.width() / scale, (int) (box.width() / TICK_SPACE));
        Pen faint = new Pen(Pen.faded(ink.muted(), 0.2), 1);
        Pen firm = new Pen(ink.muted(), 1);
        for (double tick : axis.ticks()) {
            Point foot = place(tick, 0);
            if (foot.x() >= box.left() - 0.5 && foot.x() <= box.right()) {
                pad.line(foot, new Point(foot.x(), box.top()), tick == 0 ? firm : faint);
                pad.write(axis.label(tick), foot.plus(0, 10), new Lettering(ink.muted(), Lettering.Align.MIDDLE));
            }
        }
        for (int i = 0; i * axis.step() * scale <= box.height(); i++) {
            Point start = place(least, i * axis.step());
            pad.line(start, start.plus(box.width(), 0), i == 0 ? firm : faint);
            pad.write(axis.label(i * axis.step()), start.plus(-5, 0), new Lettering(ink.muted(), Lettering.Align.END));
        }
        pad.write(caption("Shear stress"), new Point(10, 10), new Lettering(ink.text(), Lettering.Align.START));
        pad.write(
                caption("Normal pressure"),
                new Point(box.centre().x(), box.bottom() + 25),
                new Lettering(ink.text(), Lettering.Align.MIDDLE));
    }

    private String caption(String label) {
        return new Quantity("", label, diagram.unit()).caption();
    }

    private Point place(double pressure, double shear) {
        return new Point(box.left() + scale * (pressure - least), box.bottom() - scale * shear);
    }
}
