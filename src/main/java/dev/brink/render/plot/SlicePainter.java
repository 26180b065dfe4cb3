package dev.brink.render.plot;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vectors;
import dev.brink.render.Ink;
import dev.brink.render.pad.Lettering;
import dev.brink.render.pad.Lettering.Align;
import dev.brink.render.pad.Pad;
import dev.brink.render.pad.Pen;
import dev.brink.render.pad.Point;
import dev.brink.render.pad.Rect;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Paints a slice to the same scale both ways, so that β is a distance and circles are equally likely. */
final class SlicePainter {
    private static final double MARGIN = 34;
    private static final double LEGEND = 114;
    private static final double TOP = 8;

    private final Pad pad;
    private final Slice slice;
    private final Ink ink;
    private final double half;
    private final Point origin;
    private final Map<String, Integer> legend = new LinkedHashMap<>();

    SlicePainter(Pad pad, Slice slice, Ink ink) {
        this.pad = pad;
        this.slice = slice;
        this.ink = ink;
        half = Math.max(10, Math.min(pad.width() - MARGIN - LEGEND, pad.height() - MARGIN - TOP) / 2);
        origin = new Point(Math.max(MARGIN, (pad.width() - LEGEND) / 2 - half) + half, TOP + half);
    }

    void paint() {
        paintFailure();
        paintAxes();
        paintSamples(slice.influence().safe(), "Safe sample", ink.support());
        paintSamples(slice.influence().failing(), "Failed sample", ink.load());
        if (slice.influence().designPoint().length > 0) {
            Point design = place(slice.influence().designPoint());
            pad.line(origin, design, new Pen(ink.text(), 1));
            pad.dot(design, 4, ink.text());
            legend.put("Design point", ink.text());
        }
        paintLegend();
    }

    private void paintLegend() {
        Point at = origin.plus(half + 10, 8 - half);
        for (Map.Entry<String, Integer> entry : legend.entrySet()) {
            pad.dot(at, 3.5, entry.getValue());
            write(entry.getKey(), at.plus(7, 0), Align.START);
            at = at.plus(0, Plot.LINE);
        }
        if (slice.influence().designPoint().length > 0) {
            write(
                    "at distance "
                            + Numbers.format(Vectors.norm(slice.influence().designPoint()), 3),
                    at.plus(7, 0),
                    Align.START);
            at = at.plus(0, Plot.LINE);
        }
        pad.ring(at, 3.5, new Pen(ink.muted(), 1));
        write("1, 2 and 3 sd", at.plus(7, 0), Align.START);
    }

    private void paintFailure() {
        List<Slice.Piece> pieces = slice.pieces();
        if (pieces.isEmpty()) {
            return;
        }
        pad.fillAll(pieces.stream().map(piece -> places(piece.failing())).toList(), Pen.faded(ink.load(), 0.14));
        pieces.stream()
                .filter(piece -> !piece.border().isEmpty())
                .forEach(piece -> pad.stroke(places(piece.border()), new Pen(ink.load(), 1.6)));
        legend.put(slice.influence().tangent() ? "Fails, linearised" : "Fails", Pen.faded(ink.load(), 0.3));
    }

    private void paintAxes() {
        double reach = slice.reach();
        Pen faint = new Pen(Pen.faded(ink.muted(), 0.3), 1);
        IntStream.rangeClosed(1, 3).forEach(radius -> pad.ring(origin, half * radius / reach, faint));
        pad.stroke(Rect.around(origin, half), 0, faint);
        pad.line(place(-reach, 0), place(reach, 0), faint);
        pad.line(place(0, -reach), place(0, reach), faint);
        for (double tick : new double[] {-reach, 0, reach}) {
            write(Numbers.format(tick), place(tick, -reach).plus(0, 10), Align.MIDDLE);
            write(Numbers.format(tick), place(-reach, tick).plus(-6, 4 * Math.signum(tick)), Align.END);
        }
        List<String> names = slice.influence().variables();
        pad.write(names.get(slice.across()), origin.plus(0, half + 25), new Lettering(ink.text(), Align.MIDDLE));
        pad.write(
                names.get(slice.up()),
                origin.plus(-half - 25, 0),
                new Lettering(ink.text(), Align.MIDDLE, Lettering.Style.UPWARDS));
    }

    private void paintSamples(List<double[]> samples, String name, int colour) {
        samples.stream()
                .filter(u -> Math.max(Math.abs(u[slice.across()]), Math.abs(u[slice.up()])) <= slice.reach())
                .forEach(u -> pad.dot(place(u), 1.4, colour));
        if (!samples.isEmpty()) {
            legend.put(name, colour);
        }
    }

    private void write(String words, Point at, Align align) {
        pad.write(words, at, new Lettering(ink.muted(), align));
    }

    private List<Point> places(List<double[]> pairs) {
        return pairs.stream().map(pair -> place(pair[0], pair[1])).toList();
    }

    private Point place(double[] u) {
        return place(u[slice.across()], u[slice.up()]);
    }

    private Point place(double across, double up) {
        return origin.plus(half * across / slice.reach(), -half * up / slice.reach());
    }
}
