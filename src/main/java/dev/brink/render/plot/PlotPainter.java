package dev.brink.render.plot;

import dev.brink.render.Ink;
import dev.brink.render.pad.Lettering;
import dev.brink.render.pad.Lettering.Align;
import dev.brink.render.pad.Pad;
import dev.brink.render.pad.Pen;
import dev.brink.render.pad.Point;
import dev.brink.render.pad.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Paints a plot, or the marks that move over it. */
public final class PlotPainter {
    private static final int[] ON_LIGHT = {0xff0969da, 0xffd1570a, 0xff1a7f37, 0xff8250df, 0xffbf3989};
    private static final int[] ON_DARK = {0xff58a6ff, 0xfff0883e, 0xff3fb950, 0xffbc8cff, 0xfff778ba};

    /** With more frames than this, a dot for each would only thicken the curve. */
    private static final int MOST_DOTS = 80;

    private static final int MOST_LANDMARK_LABELS = 6;

    private final Pad pad;
    private final Plot plot;
    private final Ink ink;
    private final int[] series;

    public PlotPainter(Pad pad, Plot plot, boolean dark) {
        this.pad = pad;
        this.plot = plot;
        this.ink = Ink.of(dark);
        this.series = dark ? ON_DARK : ON_LIGHT;
    }

    public void paintChart() {
        paintGrid();
        paintCaptions();
        for (int i = 0; i < plot.earlier.size(); i++) {
            paintEarlier(plot.earlier.get(i), i);
        }
        for (int i = 0; i < plot.published.size(); i++) {
            Trace points = plot.published.get(i);
            int set = i;
            points.indices().forEach(index -> publishedMark(plot.place(points, index), set));
        }
        for (int i = 0; i < plot.curves.size(); i++) {
            paintBand(plot.curves.get(i), plot.farEdges.get(i), colourOf(i));
            paintCurve(plot.curves.get(i), colourOf(i));
        }
        paintLandmarks();
        paintLegend();
    }

    /** Marks a frame on every curve that has it. */
    public void paintCurrent(int frame) {
        for (int i = 0; i < plot.curves.size(); i++) {
            if (plot.curves.get(i).has(frame)) {
                Point at = plot.place(plot.curves.get(i), frame);
                pad.dot(at, 9, Pen.faded(colourOf(i), 0.22));
                pad.dot(at, 5.5, ink.paper());
                pad.dot(at, 4, colourOf(i));
            }
        }
    }

    /** Gives the values at a spot. */
    public void paintReadOut(Plot.Spot spot) {
        Point at = plot.place(spot);
        List<String> lines = plot.readOut(spot);
        Rect area = plot.area;
        Pen faint = new Pen(Pen.faded(ink.muted(), 0.5), 1);
        Point foot = new Point(crisp(at.x()), crisp(at.y()));
        pad.stroke(List.of(new Point(area.left(), foot.y()), foot, new Point(foot.x(), area.bottom())), faint);
        pad.dot(at, 3.5, ink.text());

        double width = 16 + lines.stream().mapToDouble(pad::widthOf).max().orElse(0);
        double height = 8 + Plot.LINE * lines.size();
        double x = Math.max(2, at.x() + 12 + width < area.right() ? at.x() + 12 : at.x() - 12 - width);
        double y = at.y() - 12 - height > 0 ? at.y() - 12 - height : at.y() + 12;
        Rect box = new Rect(crisp(x), crisp(y), width, height);
        pad.fill(box, 4, ink.paper());
        pad.stroke(box, 4, faint);
        for (int i = 0; i < lines.size(); i++) {
            write(lines.get(i), x + 8, y + 4 + Plot.LINE * (i + 0.5), Align.START, i == 0 ? ink.muted() : ink.text());
        }
    }

    private void paintGrid() {
        Rect area = plot.area;
        for (double tick : plot.xAxis.ticks()) {
            if (plot.counts() && (tick < 1 || Math.abs(tick - Math.rint(tick)) > 1e-9)) {
                continue;
            }
            double x = crisp(plot.x(tick));
            pad.line(new Point(x, area.top()), new Point(x, area.bottom()), gridPen(tick));
            write(plot.xAxis.label(tick), x, area.bottom() + 12, Align.MIDDLE, ink.muted());
        }
        for (double tick : plot.yAxis.ticks()) {
            double y = crisp(plot.y(tick));
            pad.line(new Point(area.left() + 1.5, y), new Point(area.right(), y), gridPen(tick));
            write(plot.yAxis.label(tick), area.left() - 6, y, Align.END, ink.muted());
        }
    }

    private Pen gridPen(double tick) {
        return new Pen(tick == 0 ? ink.muted() : ink.grid(), 1);
    }

    private void paintCaptions() {
        Point middle = plot.area.centre();
        write(plot.chart.x().caption(), middle.x(), plot.area.bottom() + 30, Align.MIDDLE, ink.text());
        pad.write(
                plot.chart.y().caption(),
                new Point(16, middle.y()),
                new Lettering(ink.text(), Align.MIDDLE, Lettering.Style.UPWARDS));
        pad.write(plot.chart.title(), new Point(12, 15), new Lettering(ink.text(), Align.START, Lettering.Style.TITLE));
    }

    private void paintCurve(Trace curve, int colour) {
        stroke(curve, i -> plot.courseTo(curve, i) == Course.STABLE, new Pen(colour, 1.8));
        stroke(curve, i -> plot.courseTo(curve, i) == Course.UNSTABLE, unstablePen(colour));
        // Dots would fill the gaps between the dashes.
        curve.indices()
                .filter(i -> !curve.joined() || (curve.size() <= MOST_DOTS && !Course.isUnstable(plot.frames.get(i))))
                .forEach(i -> pad.dot(plot.place(curve, i), curve.joined() ? 2.1 : 3.6, colour));
    }

    /** Where there are several curves, colour has to tell them apart, and dashes alone show instability. */
    private Pen unstablePen(int ofCurve) {
        return new Pen(plot.curves.size() == 1 ? ink.load() : ofCurve, 1.8, 7, 4);
    }

    private Pen earlierPen(int number) {
        return new Pen(colourOf(plot.curves.size() + number), 1.3, 2, 2.5);
    }

    private void paintBand(Trace near, Trace far, int colour) {
        far.indices()
                .filter(i -> far.has(i - 1) && near.has(i - 1) && near.has(i))
                .mapToObj(i -> List.of(
                        plot.place(near, i - 1), plot.place(near, i), plot.place(far, i), plot.place(far, i - 1)))
                .forEach(corners -> pad.fill(corners, Pen.faded(colour, 0.2)));
        paintCurve(far, colour);
    }

    private void paintEarlier(Trace curve, int number) {
        Pen pen = earlierPen(number);
        stroke(curve, i -> curve.joined() && curve.has(i - 1), pen);
        if (!curve.joined()) {
            curve.indices().forEach(i -> pad.dot(plot.place(curve, i), 2.4, pen.argb()));
        }
    }

    /** Draws the stretches that end at the points that pass a test. Those under a pixel long are run together. */
    private void stroke(Trace curve, IntPredicate reached, Pen pen) {
        List<Point> line = new ArrayList<>();
        int[] ends = curve.indices().filter(reached).toArray();
        for (int k = 0; k < ends.length; k++) {
            if (line.isEmpty()) {
                line.add(plot.place(curve, ends[k] - 1));
            }
            Point at = plot.place(curve, ends[k]);
            boolean last = k + 1 == ends.length || ends[k + 1] > ends[k] + 1;
            if (last || at.distanceTo(line.get(line.size() - 1)) >= 1) {
                line.add(at);
            }
            if (last) {
                pad.stroke(line, pen);
                line.clear();
            }
        }
    }

    /** Marks landmarks on every curve, and names each once. */
    private void paintLandmarks() {
        int[] marked = IntStream.range(0, plot.frames.size())
                .filter(frame -> !plot.frames.get(frame).landmark().isEmpty())
                .toArray();
        LabelPlacer placer = new LabelPlacer(plot);
        for (int frame : marked) {
            boolean named = marked.length > MOST_LANDMARK_LABELS;
            for (Trace curve : plot.curves) {
                if (curve.has(frame)) {
                    Point at = plot.place(curve, frame);
                    diamond(at, 7, ink.paper());
                    diamond(at, 5.5, ink.load());
                    if (!named) {
                        String name = plot.frames.get(frame).landmark();
                        Rect box = placer.place(at, pad.widthOf(name));
                        write(name, box.left(), box.centre().y(), Align.START, ink.load());
                        named = true;
                    }
                }
            }
        }
    }

    private void paintLegend() {
        List<String> names = plot.legendNames();
        int firstEarlier = plot.curves.size() + plot.published.size();
        for (int i = 0; i < names.size(); i++) {
            Point at = plot.legend.get(i);
            if (i < plot.curves.size()) {
                swatch(at, new Pen(colourOf(i), 2.2));
            } else if (i < firstEarlier) {
                publishedMark(at.plus(11, 0), i - plot.curves.size());
            } else if (i < firstEarlier + plot.earlier.size()) {
                swatch(at, earlierPen(i - firstEarlier));
            } else {
                swatch(at, unstablePen(ink.muted()));
            }
            write(names.get(i), at.x() + Plot.SWATCH - 2, at.y(), Align.START, ink.muted());
        }
    }

    private void swatch(Point at, Pen pen) {
        if (plot.counts()) {
            pad.dot(at.plus(11, 0), 1.2 + pen.width(), pen.argb());
        } else {
            pad.line(at, at.plus(Plot.SWATCH - 7, 0), pen);
        }
    }

    private void publishedMark(Point at, int set) {
        Pen pen = new Pen(ink.muted(), 1.1);
        if (set % 2 == 0) {
            pad.ring(at, 3.5, pen);
        } else {
            pad.stroke(Rect.around(at, 3), 0, pen);
        }
    }

    private void diamond(Point at, double reach, int colour) {
        pad.fill(List.of(at.plus(-reach, 0), at.plus(0, -reach), at.plus(reach, 0), at.plus(0, reach)), colour);
    }

    private void write(String words, double x, double y, Align align, int colour) {
        pad.write(words, new Point(x, y), new Lettering(colour, align));
    }

    private int colourOf(int curve) {
        return series[curve % series.length];
    }

    private static double crisp(double coordinate) {
        return Math.floor(coordinate) + 0.5;
    }
}
