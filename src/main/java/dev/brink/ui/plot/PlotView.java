package dev.brink.ui.plot;

import dev.brink.render.pad.Pad;
import dev.brink.render.plot.Plot;
import dev.brink.render.plot.PlotPainter;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import dev.brink.ui.widget.CanvasPad;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Shows a chart of the frames so far. Hovering reads a frame's values, and clicking or dragging picks it. */
public final class PlotView extends Region {
    private final Canvas curves = new Canvas();
    private final Canvas marks = new Canvas();
    private final BooleanProperty dark = new SimpleBooleanProperty(this, "dark");
    private @Nullable Chart chart;
    private List<Frame> frames = List.of();
    private List<Chart.Points> earlier = List.of();
    private @Nullable Plot plot;
    private @Nullable Point2D cursor;
    private boolean stale;
    private double zoom = 1;
    private int current = -1;
    private IntConsumer onPick = frame -> {};

    public PlotView() {
        getStyleClass().add("plot-view");
        curves.setManaged(false);
        marks.setManaged(false);
        getChildren().addAll(curves, marks);
        setMinSize(160, 140);
        setPrefSize(380, 300);
        dark.addListener(change -> invalidate());
        setOnMouseMoved(event -> hover(new Point2D(event.getX(), event.getY())));
        setOnMouseExited(event -> hover(null));
        setOnMousePressed(this::pick);
        setOnMouseDragged(this::pick);
    }

    /** Shows the frames as they are now. However often it is called, the chart is painted once a pulse. */
    public void show(Chart chart, List<Frame> frames) {
        show(chart, frames, List.of());
    }

    /** The same, in front of the curves of earlier runs. */
    public void show(Chart chart, List<Frame> frames, List<Chart.Points> earlier) {
        this.earlier = List.copyOf(earlier);
        this.chart = chart;
        this.frames = List.copyOf(frames);
        invalidate();
    }

    public void clear() {
        chart = null;
        frames = List.of();
        current = -1;
        invalidate();
    }

    /** Marks a frame on every curve; an index that no frame has marks none. */
    public void setCurrent(int frameIndex) {
        current = frameIndex;
        paintMarks();
    }

    /** Says who is told the index of the frame that the user picks. */
    public void setOnPick(IntConsumer listener) {
        onPick = listener;
    }

    /** Magnifies the lettering and the lines. */
    public void setZoom(double factor) {
        zoom = factor;
        invalidate();
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    @Override
    protected void layoutChildren() {
        if (!stale && curves.getWidth() == getWidth() && curves.getHeight() == getHeight()) {
            return;
        }
        stale = false;
        Pad pad = wiped(curves);
        plot = chart == null ? null : new Plot(chart, frames, earlier, pad);
        if (plot != null) {
            new PlotPainter(pad, plot, dark.get()).paintChart();
        }
        paintMarks();
    }

    private void invalidate() {
        stale = true;
        requestLayout();
    }

    private void hover(@Nullable Point2D place) {
        cursor = place;
        paintMarks();
    }

    private void pick(MouseEvent event) {
        hover(new Point2D(event.getX(), event.getY()));
        if (event.getButton() == MouseButton.PRIMARY) {
            spot().filter(spot -> spot.frame() < frames.size()).ifPresent(spot -> onPick.accept(spot.frame()));
        }
    }

    private Optional<Plot.Spot> spot() {
        return plot == null || cursor == null
                ? Optional.empty()
                : plot.nearest(cursor.getX() / zoom, cursor.getY() / zoom);
    }

    private void paintMarks() {
        Pad pad = wiped(marks);
        if (plot != null) {
            PlotPainter painter = new PlotPainter(pad, plot, dark.get());
            painter.paintCurrent(current);
            spot().ifPresent(painter::paintReadOut);
        }
    }

    private Pad wiped(Canvas canvas) {
        return new CanvasPad(canvas, getWidth(), getHeight(), zoom);
    }
}
