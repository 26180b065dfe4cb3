package dev.brink.ui.plot;

import dev.brink.render.Axis;
import dev.brink.render.LogAxis;
import dev.brink.render.Ruler;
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
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** A chart laid out for one size: its axes, its legend, and where each point falls. */
final class Plot {
    static final double LINE = 17;
    static final double SWATCH = 24;
    static final String UNSTABLE = "unstable";

    private static final double PAD = 12;

    /** One frame on one curve. */
    record Spot(int curve, int frame) {}

    final Chart chart;
    final List<Frame> frames;
    final List<Trace> curves;
    final List<Trace> farEdges;
    final List<Trace> published;
    final List<Trace> earlier;
    final Ruler xAxis;
    final Ruler yAxis;
    final Rectangle2D area;

    /** Where the legend's entries start: the curves, the published points, the earlier curves, then instability. */
    final List<Point2D> legend = new ArrayList<>();

    Plot(Chart chart, List<Frame> frames, List<Chart.Points> earlier, double width, double height) {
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
        double top = layOutLegend(width) + LINE;
        double tall = Math.max(1, height - top - 2.5 * LINE);
        yAxis = axis(Trace::y, chart.logarithmicY(), (int) (tall / 38));
        double left = PAD + LINE + 6 + widestLabel(yAxis);
        double wide = Math.max(1, width - left - 1.5 * PAD);
        Ruler dense = axis(Trace::x, chart.logarithmicX(), (int) (wide / 48));
        xAxis = widestLabel(dense) + 10 < wide * narrowestStep(dense)
                ? dense
                : axis(Trace::x, chart.logarithmicX(), (int) (wide / (2 * widestLabel(dense) + 20)));
        double overhang = Math.max(0, PlotPainter.widthOf(xAxis.label(xAxis.max())) / 2 - PAD);
        area = new Rectangle2D(
                Math.rint(left), Math.rint(top), Math.rint(Math.max(1, wide - overhang)), Math.rint(tall));
    }

    double x(double value) {
        return area.getMinX() + area.getWidth() * xAxis.fractionOf(value);
    }

    double y(double value) {
        return area.getMaxY() - area.getHeight() * yAxis.fractionOf(value);
    }

    Point2D place(Trace trace, int index) {
        return new Point2D(x(trace.x()[index]), y(trace.y()[index]));
    }

    /** The point that looks nearest, whatever the units of the axes. */
    Optional<Spot> nearest(double x, double y) {
        return IntStream.range(0, curves.size())
                .boxed()
                .flatMap(curve -> curves.get(curve).indices().mapToObj(frame -> new Spot(curve, frame)))
                .min(Comparator.comparingDouble(
                        spot -> place(curves.get(spot.curve()), spot.frame()).distance(x, y)));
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
            double needed = SWATCH + PlotPainter.widthOf(name);
            if (x > PAD && x + needed > width - PAD) {
                x = PAD;
                y += LINE;
            }
            legend.add(new Point2D(x, y));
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

    private static double widestLabel(Ruler axis) {
        return Arrays.stream(axis.ticks())
                .map(tick -> PlotPainter.widthOf(axis.label(tick)))
                .max()
                .orElse(0);
    }
}
