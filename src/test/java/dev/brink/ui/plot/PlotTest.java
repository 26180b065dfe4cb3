package dev.brink.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.render.Samples;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;

class PlotTest {
    private static final Chart.Curve CURVE = new Chart.Curve("w", "w", "lambda");

    @BeforeAll
    static void startTheToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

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
        Point2D trough = plot.place(plot.curves.get(0), 1);
        LabelPlacer placer = new LabelPlacer(plot);
        Rectangle2D first = placer.place(trough, 60);
        assertThat(new LabelPlacer(plot).clutter(first)).isZero();
        assertThat(placer.place(trough, 60).intersects(first)).isFalse();
    }

    private static Plot plot(List<Chart.Points> published, Frame... frames) {
        return new Plot(
                new Chart("Path", Samples.W, Samples.LAMBDA, List.of(CURVE), published),
                List.of(frames),
                List.of(),
                400,
                300);
    }

    private static Frame frame(double w, double lambda, double stage, double unstable, String landmark) {
        Map<String, Double> history = Map.of("w", w, "lambda", lambda, "stage", stage, "unstable", unstable);
        return new Frame("step", Samples.strip().mesh(), new double[0], history, List.of(), landmark);
    }
}
