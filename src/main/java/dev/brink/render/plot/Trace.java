package dev.brink.render.plot;

import dev.brink.result.Chart;
import dev.brink.result.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One curve's points, indexed by frame. A frame that lacks a column has NaN there. */
record Trace(String name, double[] x, double[] y, boolean joined) {
    static Trace of(Chart.Curve curve, List<Frame> frames) {
        return new Trace(
                curve.name(), column(frames, curve, curve.xKey()), column(frames, curve, curve.yKey()), curve.joined());
    }

    /** The other edge of a band. That of a line has no points. */
    static Trace farEdgeOf(Chart.Curve curve, List<Frame> frames) {
        return new Trace(
                curve.name(), column(frames, curve, curve.xKey()), column(frames, curve, curve.bandKey()), true);
    }

    static Trace of(Chart.Points points, boolean joined) {
        int count = Math.min(points.x().size(), points.y().size());
        return new Trace(points.name(), first(count, points.x()), first(count, points.y()), joined);
    }

    /** These points and another's, under this name. */
    Trace with(Trace other) {
        return new Trace(name, concat(x, other.x), concat(y, other.y), joined);
    }

    /** The points that a chart's axes can show. */
    Trace drawableOn(Chart chart) {
        return new Trace(name, chart.logarithmicX() ? positive(x) : x, chart.logarithmicY() ? positive(y) : y, joined);
    }

    int size() {
        return x.length;
    }

    boolean has(int index) {
        return index >= 0 && index < size() && Double.isFinite(x[index]) && Double.isFinite(y[index]);
    }

    IntStream indices() {
        return IntStream.range(0, size()).filter(this::has);
    }

    private static double[] concat(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    private static double[] positive(double[] values) {
        return Arrays.stream(values)
                .map(value -> value > 0 ? value : Double.NaN)
                .toArray();
    }

    private static double[] column(List<Frame> frames, Chart.Curve curve, String key) {
        return frames.stream().mapToDouble(frame -> curve.value(frame, key)).toArray();
    }

    private static double[] first(int count, List<Double> values) {
        return values.stream().limit(count).mapToDouble(Double::doubleValue).toArray();
    }
}
