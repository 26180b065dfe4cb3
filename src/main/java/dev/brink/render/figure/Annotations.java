package dev.brink.render.figure;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.render.Contours;
import dev.brink.render.Ink;
import dev.brink.render.Lines;
import dev.brink.render.Needles;
import dev.brink.render.Projection;
import dev.brink.render.Scenery;
import dev.brink.render.pad.Lettering;
import dev.brink.render.pad.Pad;
import dev.brink.render.pad.Pen;
import dev.brink.render.pad.Point;
import dev.brink.render.pad.Rect;
import java.util.List;
import java.util.stream.Stream;

/** What is drawn over either back end: arrows and crosses, rigid bodies, the selection, the axis triad and the legend. */
public final class Annotations {
    private static final int[] AXIS_COLOURS = {0xffe5484d, 0xff30a46c, 0xff3e8bff};
    private static final double ARM = 24;
    private static final double WIDEST_BAR = 372;

    private final Pad pad;
    private final Projection view;
    private final Ink ink;

    private Annotations(Pad pad, Projection view, Ink ink) {
        this.pad = pad;
        this.view = view;
        this.ink = ink;
    }

    public static void paint(Pad pad, Scenery scenery, Projection view) {
        Annotations over = new Annotations(pad, view, scenery.ink());
        over.paintNeedles(scenery.needles().strokes(scenery, view));
        over.paintLines(scenery.bodies(), 5);
        over.paintLines(scenery.highlight(), 2.5);
        over.paintTriad();
        Contours contours = scenery.contours();
        if (contours != null) {
            over.paintLegend(contours);
        }
    }

    /** Keeps what is written on it legible when the model passes behind. */
    static int backing(Ink ink) {
        return Pen.faded(ink.paper(), 0.82);
    }

    /** White on a dark rim, which shows on every colour of the contours. */
    private void paintNeedles(List<Needles.Stroke> strokes) {
        stroke(strokes.stream(), new Pen(0x990d0d0d, 2.8));
        stroke(strokes.stream().filter(stroke -> !stroke.tensile()), new Pen(0xffffffff, 1.2));
        stroke(strokes.stream().filter(Needles.Stroke::tensile), new Pen(0xffff4d4d, 1.5));
    }

    private void stroke(Stream<Needles.Stroke> strokes, Pen pen) {
        strokes.forEach(line -> pad.line(flat(line.from()), flat(line.to()), pen));
    }

    private void paintLines(Lines lines, double width) {
        Pen pen = new Pen(lines.argb(), width);
        int[] ends = lines.ends();
        for (int i = 0; i < ends.length; i += 2) {
            Point from = flat(view.project(Vec3.at(lines.points(), 3 * ends[i])));
            if (ends[i] == ends[i + 1]) {
                pad.ring(from, 7, pen);
            } else {
                pad.line(from, flat(view.project(Vec3.at(lines.points(), 3 * ends[i + 1]))), pen);
            }
        }
    }

    private void paintTriad() {
        Point origin = new Point(ARM + 18, view.height() - ARM - 16);
        pad.dot(origin, ARM + 14, backing(ink));
        for (int axis = 0; axis < 3; axis++) {
            Vec3 seen = view.turn(Vec3.axis(axis));
            double length = Math.hypot(seen.x(), seen.y());
            if (length > 0.1) {
                double label = ARM + 8 / length;
                pad.line(origin, origin.plus(ARM * seen.x(), ARM * seen.y()), new Pen(AXIS_COLOURS[axis], 2));
                write(
                        "xyz".substring(axis, axis + 1),
                        origin.plus(label * seen.x(), label * seen.y() - 1),
                        AXIS_COLOURS[axis]);
            }
        }
    }

    private void paintLegend(Contours contours) {
        double band = Math.max(6, Math.floor(Math.min(WIDEST_BAR, view.width() - 246) / Contours.BANDS));
        double width = band * Contours.BANDS;
        double left = Math.floor((view.width() - width) / 2);
        double top = Math.floor(view.height() - 34);
        Point middle = new Point(left + width / 2, top);
        pad.fill(new Rect(left - 38, top - 22, width + 76, 52), 5, backing(ink));
        write(contours.field().quantity().caption(), middle.plus(0, -11), ink.text());
        if (Double.isNaN(contours.min())) {
            write("no values", middle.plus(0, 12), ink.text());
            return;
        }
        for (int i = 0; i < Contours.BANDS; i++) {
            pad.fill(new Rect(left + i * band, top, band, 10), 0, contours.colour(contours.uniform() ? 0 : i));
        }
        if (contours.uniform()) {
            write(Numbers.format(contours.max()) + " everywhere", middle.plus(0, 21), ink.muted());
            return;
        }
        int stride = band < 10 ? Contours.BANDS : contours.digits() > 4 || band < 20 ? 6 : 3;
        for (int i = 0; i <= Contours.BANDS; i += stride) {
            pad.fill(new Rect(left + Math.min(i * band, width - 1), top + 10, 1, 3), 0, ink.muted());
            write(contours.label((double) i / Contours.BANDS), new Point(left + i * band, top + 21), ink.muted());
        }
    }

    private void write(String words, Point at, int colour) {
        pad.write(words, at, new Lettering(colour, Lettering.Align.MIDDLE));
    }

    private static Point flat(Vec3 projected) {
        return new Point(projected.x(), projected.y());
    }
}
