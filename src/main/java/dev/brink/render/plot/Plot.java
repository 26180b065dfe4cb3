package dev.brink.render.plot;

import dev.brink.render.Axis;
import dev.brink.render.LogAxis;
import dev.brink.render.Ruler;
import dev.brink.render.pad.Pad;
import dev.brink.render.pad.Point;
import dev.brink.render.pad.Rect;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chart laid out for one size: its axes, its legend, and where each point falls. */
public final class Plot {
    static final double LINE = 17;
    static final double SWATCH = 24;
    static final String UNSTABLE = "unstable";

    private static final double PAD = 12;

    /** One frame on one curve. */
    public record Spot(int curve, int frame) {}

    private final Pad pad;
    final Chart chart;
    final List<Frame> frames;
    final List<Trace> curves;
    final List<Trace> farEdges;
    final List<Trace> published;
    final List<Trace> earlier;
    final Ruler xAxis;
    final Ruler yAxis;
    final Rect area;

    /** Where the legend's entries start: the curves, the published points, the earlier curves, then instability. */
    final List<Point> legend = new ArrayList<>();

    /** Fills a pad, in front of the curves of earlier runs. */
    public Plot(Chart chart, List<Frame> frames, List<Chart.Points> earlier, Pad pad) {
        this.pad = pad;
        this.chart = chart;
        this.frames = frames;
        UnaryOperator<Trace> drawable = trace -> trace.drawableOn(chart);
        curves = chart.curves().stream()
                .map(curve -> Trace.of(curve, frames))
                .map(drawable)
                .toList();
        farEdges = chart.curves().stream()
                .map(curve -> Trace.farEdgeOf(curve, frames))
                .map(drawable)
                .toList();
        Map<String, Trace> bySource = new LinkedHashMap<>();
        chart.published().forEach(points -> bySource.merge(points.name(), Trace.of(points, false), Trace::with));
        published = bySource.values().stream().map(drawable).toList();
        this.earlier = earlier.stream()
                .map(points -> Trace.of(points, !counts()))
                .map(drawable)
                .toList();
        double top = layOutLegend(pad.width()) + LINE;
        double tall = Math.max(1, pad.height() - top - 2.5 * LINE);
        yAxis = axis(Trace::y, chart.logarithmicY(), (int) (tall / 38));
        double left = PAD + LINE + 6 + widestLabel(yAxis);
        double wide = Math.max(1, pad.width() - left - 1.5 * PAD);
        Ruler dense = axis(Trace::x, chart.logarithmicX(), (int) (wide / 48));
        xAxis = widestLabel(dense) + 10 < wide * narrowestStep(dense)
                ? dense
                : axis(Trace::x, chart.logarithmicX(), (int) (wide / (2 * widestLabel(dense) + 20)));
        double overhang = Math.max(0, pad.widthOf(xAxis.label(xAxis.max())) / 2 - PAD);
        area = new Rect(Math.rint(left), Math.rint(top), Math.rint(Math.max(1, wide - overhang)), Math.rint(tall));
    }

    double x(double value) {
        return area.left() + area.width() * xAxis.fractionOf(value);
    }

    double y(double value) {
        return area.bottom() - area.height() * yAxis.fractionOf(value);
    }

    Point place(Trace trace, int index) {
        return new Point(x(trace.x()[index]), y(trace.y()[index]));
    }

    public Point place(Spot spot) {
        return place(curves.get(spot.curve()), spot.frame());
    }

    /** The point that looks nearest, whatever the units of the axes. There is none over the title and the legend. */
    public Optional<Spot> nearest(double x, double y) {
        if (y < area.top() - LINE / 2) {
            return Optional.empty();
        }
        return IntStream.range(0, curves.size())
                .boxed()
                .flatMap(curve -> curves.get(curve).indices().mapToObj(frame -> new Spot(curve, frame)))
                .min(Comparator.comparingDouble(spot -> place(spot).distanceTo(new Point(x, y))));
    }

    /** A frame's name and its values on one curve, a line each. */
    List<String> readOut(Spot spot) {
        Frame frame = frames.get(spot.frame());
        Trace curve = curves.get(spot.curve());
        String heading = Stream.of(
                        curves.size() > 1 ? curve.name() : "",
                        frame.label(),
                        frame.landmark().isEmpty() && Course.isUnstable(frame) ? UNSTABLE : frame.landmark())
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
        return List.of(
                heading,
                chart.y().label() + ": " + chart.y().format(curve.y()[spot.frame()]),
                chart.x().label() + ": " + chart.x().format(curve.x()[spot.frame()]));
    }

    List<Trace> traces() {
        return Stream.of(curves, published, earlier).flatMap(List::stream).toList();
    }

    /** Whether x counts separate things, so that only whole numbers have a meaning. */
    boolean counts() {
        return chart.curves().stream().anyMatch(curve -> !curve.joined());
    }

    /** How a curve comes to a frame from the one before. */
    Course courseTo(Trace curve, int frame) {
        return curve.joined() && curve.has(frame - 1)
                ? Course.between(frames.get(frame - 1), frames.get(frame))
                : Course.BROKEN;
    }

    List<String> legendNames() {
        return Stream.concat(
                        traces().stream().map(Trace::name),
                        frames.stream().filter(Course::isUnstable).limit(1).map(frame -> UNSTABLE))
                .toList();
    }

    /** Flows the entries into rows under the title, and returns the middle of the last row. */
    private double layOutLegend(double width) {
        double x = PAD;
        double y = 2 * LINE;
        for (String name : legendNames()) {
            double needed = SWATCH + pad.widthOf(name);
            if (x > PAD && x + needed > width - PAD) {
                x = PAD;
                y += LINE;
            }
            legend.add(new Point(x, y));
            x += needed + PAD;
        }
        return y;
    }

    private Ruler axis(Function<Trace, double[]> values, boolean logarithmic, int intervals) {
        DoubleSummaryStatistics range = Stream.concat(traces().stream(), farEdges.stream())
                .flatMapToDouble(trace -> trace.indices().mapToDouble(i -> values.apply(trace)[i]))
                .summaryStatistics();
        return logarithmic
                ? LogAxis.covering(range.getMin(), range.getMax(), intervals)
                : Axis.covering(range.getMin(), range.getMax(), intervals);
    }

    private static double narrowestStep(Ruler axis) {
        double[] ticks = axis.ticks();
        return IntStream.range(1, ticks.length)
                .mapToDouble(i -> axis.fractionOf(ticks[i]) - axis.fractionOf(ticks[i - 1]))
                .min()
                .orElse(1);
    }

    private double widestLabel(Ruler axis) {
        return Arrays.stream(axis.ticks())
                .map(tick -> pad.widthOf(axis.label(tick)))
                .max()
                .orElse(0);
    }
}
