package dev.brink.ui.chance;

import dev.brink.numeric.Numbers;
import dev.brink.render.Ink;
import dev.brink.result.Influence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** Draws a slice to the same scale both ways, so that β is a distance and circles are equally likely. */
final class SliceView extends Region {
    private static final double MARGIN = 20;
    private static final double LEGEND = 104;

    private final Canvas canvas = new Canvas();
    private final GraphicsContext g = canvas.getGraphicsContext2D();
    private final ObservableValue<Boolean> dark;
    private Optional<Slice> slice = Optional.empty();
    private double left;
    private double half;
    private double scale;

    SliceView(ObservableValue<Boolean> dark) {
        this.dark = dark;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        dark.addListener(change -> requestLayout());
    }

    void show(Slice shown) {
        slice = Optional.of(shown);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        g.clearRect(0, 0, getWidth(), getHeight());
        slice.ifPresent(this::paint);
    }

    private void paint(Slice shown) {
        Ink ink = Ink.of(dark.getValue());
        half = Math.max(10, Math.min(getWidth() - 1.5 * MARGIN - LEGEND, getHeight() - MARGIN - 4) / 2);
        left = Math.max(1.5 * MARGIN, (getWidth() - LEGEND - 2 * half) / 2);
        scale = half / shown.reach();
        g.setFont(Font.font(11.5));
        g.setTextBaseline(VPos.CENTER);
        paintFailure(shown, colour(ink.load()));
        paintAxes(shown, ink);
        Influence influence = shown.influence();
        Color safe = colour(ink.support());
        Color failing = colour(ink.load());
        influence.safe().stream()
                .filter(u -> Math.max(Math.abs(u[shown.across()]), Math.abs(u[shown.up()])) <= shown.reach())
                .forEach(u -> dot(x(u[shown.across()]), y(u[shown.up()]), 1.4, safe));
        influence.failing().forEach(u -> dot(x(u[shown.across()]), y(u[shown.up()]), 1.4, failing));
        Map<String, Color> legend = new LinkedHashMap<>();
        if (!shown.pieces().isEmpty()) {
            legend.put(influence.tangent() ? "Fails, linearised" : "Fails", failing.deriveColor(0, 1, 1, 0.3));
        }
        if (influence.designPoint().length > 0) {
            double x = x(influence.designPoint()[shown.across()]);
            double y = y(influence.designPoint()[shown.up()]);
            g.setStroke(colour(ink.text()));
            g.strokeLine(x(0), y(0), x, y);
            dot(x, y, 4, colour(ink.text()));
            legend.put("Design point", colour(ink.text()));
        }
        if (!influence.safe().isEmpty()) {
            legend.put("Safe sample", safe);
            legend.put("Failed sample", failing);
        }
        paintLegend(legend, colour(ink.muted()));
    }

    private void paintFailure(Slice shown, Color colour) {
        List<Slice.Piece> pieces = shown.pieces();
        g.beginPath();
        pieces.forEach(piece -> trace(piece.failing()));
        g.setFill(colour.deriveColor(0, 1, 1, 0.14));
        g.fill();
        g.beginPath();
        pieces.forEach(piece -> trace(piece.border()));
        g.setStroke(colour);
        g.setLineWidth(1.6);
        g.stroke();
    }

    private void trace(List<double[]> points) {
        points.stream().limit(1).forEach(first -> g.moveTo(x(first[0]), y(first[1])));
        points.stream().skip(1).forEach(next -> g.lineTo(x(next[0]), y(next[1])));
    }

    private void paintAxes(Slice shown, Ink ink) {
        double reach = shown.reach();
        g.setLineWidth(1);
        g.setStroke(colour(ink.muted()).deriveColor(0, 1, 1, 0.3));
        for (int radius = 1; radius <= 3; radius++) {
            g.strokeOval(x(-radius), y(radius), 2 * radius * scale, 2 * radius * scale);
        }
        g.strokeRect(x(-reach), y(reach), 2 * half, 2 * half);
        g.strokeLine(x(-reach), y(0), x(reach), y(0));
        g.strokeLine(x(0), y(-reach), x(0), y(reach));
        g.setFill(colour(ink.muted()));
        for (double tick : new double[] {-reach, 0, reach}) {
            g.setTextAlign(TextAlignment.CENTER);
            g.fillText(Numbers.format(tick), x(tick), y(-reach) + 10);
            g.setTextAlign(TextAlignment.RIGHT);
            g.fillText(Numbers.format(tick), x(-reach) - 6, y(tick) - 4 * Math.signum(-tick));
        }
    }

    private void paintLegend(Map<String, Color> legend, Color text) {
        g.setTextAlign(TextAlignment.LEFT);
        double y = 12;
        for (Map.Entry<String, Color> entry : legend.entrySet()) {
            dot(left + 2 * half + 10, y, 3.5, entry.getValue());
            g.setFill(text);
            g.fillText(entry.getKey(), left + 2 * half + 17, y, LEGEND - 19);
            y += 17;
        }
    }

    private void dot(double x, double y, double radius, Color colour) {
        g.setFill(colour);
        g.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private double x(double u) {
        return left + half + scale * u;
    }

    private double y(double u) {
        return 4 + half - scale * u;
    }

    private static Color colour(int argb) {
        return Color.rgb((argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff);
    }
}
