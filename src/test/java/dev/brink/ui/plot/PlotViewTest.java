package dev.brink.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.mesh.Mesh;
import dev.brink.render.Samples;
import dev.brink.render.pad.Point;
import dev.brink.render.plot.Plot;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import dev.brink.ui.widget.CanvasPad;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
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

    private Color colourAt(Point2D place) {
        AtomicReference<Color> colour = new AtomicReference<>();
        interact(() -> colour.set(
                view.snapshot(null, null).getPixelReader().getColor((int) place.getX(), (int) place.getY())));
        return colour.get();
    }

    private static Point2D place(List<Frame> frames, int frame) {
        Point at = new Plot(chart(), frames, List.of(), new CanvasPad(new Canvas(), 400, 300))
                .place(new Plot.Spot(0, frame));
        return new Point2D(at.x(), at.y());
    }

    private static Chart chart() {
        return new Chart("Path", Samples.W, Samples.LAMBDA, List.of(new Chart.Curve("w", "w", "lambda")), List.of());
    }

    private static Frame frame(double w, double lambda, String landmark) {
        return new Frame("step", MESH, new double[0], Map.of("w", w, "lambda", lambda), List.of(), landmark);
    }
}
