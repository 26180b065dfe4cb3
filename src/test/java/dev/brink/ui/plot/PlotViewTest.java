package dev.brink.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Mesh;
import dev.brink.render.Samples;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class PlotViewTest extends ApplicationTest {
    private static final Mesh MESH = Samples.strip().mesh();

    private final List<Integer> picked = new ArrayList<>();
    private PlotView view;

    @Override
    public void start(Stage stage) {
        view = new PlotView();
        view.setOnPick(picked::add);
        stage.setScene(new Scene(view, 400, 300));
        stage.sizeToScene();
        stage.show();
    }

    @Test
    void aClickPicksTheNearestFrameEvenWhereThePathDoublesBack() {
        List<Frame> frames =
                List.of(frame(0, 0, ""), frame(1000, 0.02, "limit point"), frame(500, 0.005, ""), frame(1000, 0, ""));
        interact(() -> view.show(chart(), frames));
        for (int frame : new int[] {3, 1, 2}) {
            clickOn(view.localToScreen(place(frames, frame).add(-6, 4)));
        }
        assertThat(picked).containsExactly(3, 1, 2);
    }

    @Test
    void paintsTheCurveAndItsLandmarksAndClears() {
        List<Frame> frames = IntStream.range(0, 5000)
                .mapToObj(i -> frame(i, Math.sin(i / 1000.0), i == 1571 ? "limit point" : ""))
                .toList();
        interact(() -> view.show(chart(), frames));
        assertThat(colourAt(place(frames, 3000)).getHue()).isBetween(200.0, 225.0);
        assertThat(colourAt(place(frames, 1571)).getHue()).isLessThan(10);
        assertThat(colourAt(place(frames, 1571)).getSaturation()).isGreaterThan(0.5);

        Point2D beside = place(frames, 3000).add(7, 0);
        assertThat(colourAt(beside).getSaturation()).isLessThan(0.1);
        interact(() -> view.setCurrent(3000));
        assertThat(colourAt(beside).getSaturation()).isGreaterThan(0.1);

        interact(view::clear);
        assertThat(colourAt(place(frames, 3000))).isEqualTo(Color.WHITE);
        clickOn(view);
        assertThat(picked).isEmpty();
    }

    @Test
    void theAxesTakeInPublishedPointsAndSkipMissingValues() {
        Chart chart = chart(new Chart.Points("Source", List.of(0.0, 28.0), List.of(-0.3, 0.5)));
        Plot plot = new Plot(
                chart, List.of(frame(900, Double.NaN, ""), frame(2, 0.74, "limit point")), List.of(), 400, 300);
        assertThat(plot.xAxis.max()).isEqualTo(30);
        assertThat(plot.yAxis.min()).isLessThan(-0.3);
        assertThat(plot.readOut(plot.nearest(400, 0).orElseThrow()))
                .containsExactly("step, limit point", "Load factor: 0.74", "Deflection: 2 mm");
        assertThat(new Plot(chart, List.of(), List.of(), 0, 0).nearest(0, 0)).isEmpty();
    }

    @Test
    void aLogarithmicAxisSpacesDecadesEvenlyAndLeavesOutZero() {
        Chart chart = new Chart("Bounds", Samples.W, Samples.LAMBDA, chart().curves(), List.of(), true);
        Plot plot =
                new Plot(chart, List.of(frame(0, 9, ""), frame(100, 1, ""), frame(10_000, 2, "")), List.of(), 400, 300);
        assertThat(plot.curves.get(0).indices()).containsExactly(1, 2);
        assertThat(plot.x(100)).isEqualTo(plot.area.getMinX());
        assertThat(plot.x(1000)).isCloseTo(plot.area.getMinX() + plot.area.getWidth() / 2, within(1e-9));
        assertThat(plot.yAxis.max()).isEqualTo(2);
    }

    private Color colourAt(Point2D place) {
        AtomicReference<Color> colour = new AtomicReference<>();
        interact(() -> colour.set(
                view.snapshot(null, null).getPixelReader().getColor((int) place.getX(), (int) place.getY())));
        return colour.get();
    }

    private static Point2D place(List<Frame> frames, int frame) {
        Plot plot = new Plot(chart(), frames, List.of(), 400, 300);
        return plot.place(plot.curves.get(0), frame);
    }

    private static Chart chart(Chart.Points... published) {
        return new Chart(
                "Path", Samples.W, Samples.LAMBDA, List.of(new Chart.Curve("w", "w", "lambda")), List.of(published));
    }

    private static Frame frame(double w, double lambda, String landmark) {
        return new Frame("step", MESH, new double[0], Map.of("w", w, "lambda", lambda), List.of(), landmark);
    }
}
