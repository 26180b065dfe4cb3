package dev.brink.render.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.render.Samples;
import dev.brink.render.pad.Point;
import dev.brink.render.pad.Rect;
import dev.brink.render.pad.SvgPad;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlotTest {
    private static final Chart.Curve CURVE = new Chart.Curve("w", "w", "lambda");

    @Test
    void aPathIsUnstableBetweenItsLimitPointsAndBrokenBetweenItsStages() {
        Plot plot = plot(
                List.of(),
                frame(0, 0, 1, 0, ""),
                frame(1, 1, 1, 1, "limit point"),
                frame(2, 0.7, 1, 1, ""),
                frame(3, 0.5, 1, 0, "limit point"),
                frame(4, 1, 1, 0, ""),
                frame(4, 0, 2, 0, ""),
                frame(5, 1, 2, 0, ""));
        assertThat(IntStream.range(1, 7).mapToObj(frame -> plot.courseTo(plot.curves.get(0), frame)))
                .containsExactly(
                        Course.STABLE, Course.UNSTABLE, Course.UNSTABLE, Course.STABLE, Course.BROKEN, Course.STABLE);
        assertThat(plot.legendNames()).containsExactly("w", "unstable");
    }

    @Test
    void aSourceIsNamedOnceAndKeepsAllItsPoints() {
        Plot plot = plot(
                List.of(
                        new Chart.Points("Sze", List.of(1.0), List.of(2.0)),
                        new Chart.Points("Sze", List.of(3.0), List.of(4.0))),
                frame(0, 0, 1, 0, ""));
        assertThat(plot.legendNames()).containsExactly("w", "Sze");
        assertThat(plot.published.get(0).y()).containsExactly(2, 4);
    }

    @Test
    void wordsKeepClearOfTheCurveAndOfEachOther() {
        Plot plot = plot(
                List.of(),
                frame(0, 1, 1, 0, ""),
                frame(5, 0, 1, 0, "limit point"),
                frame(5.5, 1, 1, 0, ""),
                frame(10, 0.9, 1, 0, ""));
        Point trough = plot.place(plot.curves.get(0), 1);
        LabelPlacer placer = new LabelPlacer(plot);
        Rect first = placer.place(trough, 60);
        assertThat(new LabelPlacer(plot).clutter(first)).isZero();
        assertThat(placer.place(trough, 60).intersects(first)).isFalse();
    }

    @Test
    void theAxesTakeInPublishedPointsAndSkipMissingValues() {
        Chart chart = new Chart(
                "Path",
                Samples.W,
                Samples.LAMBDA,
                List.of(CURVE),
                List.of(new Chart.Points("Source", List.of(0.0, 28.0), List.of(-0.3, 0.5))));
        Plot plot = new Plot(
                chart,
                List.of(frame(900, Double.NaN, 1, 0, ""), frame(2, 0.74, 1, 0, "limit point")),
                List.of(),
                new SvgPad(400, 300));
        assertThat(plot.xAxis.max()).isEqualTo(30);
        assertThat(plot.yAxis.min()).isLessThan(-0.3);
        assertThat(plot.readOut(plot.nearest(400, 60).orElseThrow()))
                .containsExactly("step, limit point", "Load factor: 0.74", "Deflection: 2 mm");
        assertThat(new Plot(chart, List.of(), List.of(), new SvgPad(0, 0)).nearest(0, 60))
                .isEmpty();
    }

    @Test
    void aLogarithmicAxisSpacesDecadesEvenlyAndLeavesOutZero() {
        Chart chart = new Chart("Bounds", Samples.W, Samples.LAMBDA, List.of(CURVE), List.of(), true);
        Plot plot = new Plot(
                chart,
                List.of(frame(0, 9, 1, 0, ""), frame(100, 1, 1, 0, ""), frame(10_000, 2, 1, 0, "")),
                List.of(),
                new SvgPad(400, 300));
        assertThat(plot.curves.get(0).indices()).containsExactly(1, 2);
        assertThat(plot.x(100)).isEqualTo(plot.area.left());
        assertThat(plot.x(1000)).isCloseTo(plot.area.left() + plot.area.width() / 2, within(1e-9));
        assertThat(plot.yAxis.max()).isEqualTo(2);
    }

    private static Plot plot(List<Chart.Points> published, Frame... frames) {
        return new Plot(
                new Chart("Path", Samples.W, Samples.LAMBDA, List.of(CURVE), published),
                List.of(frames),
                List.of(),
                new SvgPad(400, 300));
    }

    private static Frame frame(double w, double lambda, double stage, double unstable, String landmark) {
        Map<String, Double> history = Map.of("w", w, "lambda", lambda, "stage", stage, "unstable", unstable);
        return new Frame("step", Samples.strip().mesh(), new double[0], history, List.of(), landmark);
    }
}
