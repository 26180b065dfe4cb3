package dev.brink.ui.viewport;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.render.Contours;
import dev.brink.render.Ink;
import dev.brink.render.Lines;
import dev.brink.render.Needles;
import dev.brink.render.Projection;
import dev.brink.render.Scenery;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** What is drawn over either back end: arrows and crosses, rigid bodies, the selection, the axis triad and the legend. */
final class Annotations extends Canvas {
    private static final Font FONT = Font.font(11.5);
    private static final List<Color> AXIS_COLOURS =
            List.of(Color.web("#e5484d"), Color.web("#30a46c"), Color.web("#3e8bff"));
    private static final double ARM = 24;
    private static final double WIDEST_BAR = 372;

    private final GraphicsContext g = getGraphicsContext2D();

    Annotations() {
        setMouseTransparent(true);
        g.setFont(FONT);
        g.setTextBaseline(VPos.CENTER);
        g.setTextAlign(TextAlignment.CENTER);
        g.setLineCap(StrokeLineCap.ROUND);
    }

    void clear() {
        g.clearRect(0, 0, getWidth(), getHeight());
    }

    void paint(Scenery scenery, Projection view) {
        setWidth(view.width());
        setHeight(view.height());
        clear();
        paintNeedles(scenery.needles().strokes(scenery, view));
        paintLines(scenery.bodies(), 5, view);
        paintLines(scenery.highlight(), 2.5, view);
        paintTriad(view, scenery.ink());
        Contours contours = scenery.contours();
        if (contours != null) {
            paintLegend(contours, scenery.ink());
        }
    }

    /** White on a dark rim, which shows on every colour of the contours. */
    private void paintNeedles(List<Needles.Stroke> strokes) {
        stroke(strokes.stream(), Color.gray(0.05, 0.6), 2.8);
        stroke(strokes.stream().filter(stroke -> !stroke.tensile()), Color.WHITE, 1.2);
        stroke(strokes.stream().filter(Needles.Stroke::tensile), Color.web("#ff4d4d"), 1.5);
    }

    private void stroke(Stream<Needles.Stroke> strokes, Color colour, double width) {
        g.setStroke(colour);
        g.setLineWidth(width);
        strokes.forEach(line -> g.strokeLine(
                line.from().x(), line.from().y(), line.to().x(), line.to().y()));
    }

    private void paintLines(Lines lines, double width, Projection view) {
        g.setStroke(Colours.of(lines.argb()));
        g.setLineWidth(width);
        int[] ends = lines.ends();
        for (int i = 0; i < ends.length; i += 2) {
            Vec3 from = view.project(Vec3.at(lines.points(), 3 * ends[i]));
            Vec3 to = view.project(Vec3.at(lines.points(), 3 * ends[i + 1]));
            if (ends[i] == ends[i + 1]) {
                g.strokeOval(from.x() - 7, from.y() - 7, 14, 14);
            } else {
                g.strokeLine(from.x(), from.y(), to.x(), to.y());
            }
        }
    }

    private void paintTriad(Projection view, Ink ink) {
        double x = ARM + 18;
        double y = getHeight() - ARM - 16;
        g.setFill(backing(ink));
        g.fillOval(x - ARM - 14, y - ARM - 14, 2 * ARM + 28, 2 * ARM + 28);
        g.setLineWidth(2);
        for (int axis = 0; axis < 3; axis++) {
            Vec3 seen = view.turn(Vec3.axis(axis));
            double length = Math.hypot(seen.x(), seen.y());
            if (length > 0.1) {
                double label = ARM + 8 / length;
                g.setStroke(AXIS_COLOURS.get(axis));
                g.strokeLine(x, y, x + ARM * seen.x(), y + ARM * seen.y());
                g.setFill(AXIS_COLOURS.get(axis));
                g.fillText("xyz".substring(axis, axis + 1), x + label * seen.x(), y + label * seen.y() - 1);
            }
        }
    }

    /** Keeps what is written on it legible when the model passes behind. */
    private static Color backing(Ink ink) {
        return Colours.of(ink.paper()).deriveColor(0, 1, 1, 0.82);
    }

    private void paintLegend(Contours contours, Ink ink) {
        double band = Math.max(6, Math.floor(Math.min(WIDEST_BAR, getWidth() - 246) / Contours.BANDS));
        double width = band * Contours.BANDS;
        double left = Math.floor((getWidth() - width) / 2);
        double top = Math.floor(getHeight() - 34);
        g.setFill(backing(ink));
        g.fillRoundRect(left - 38, top - 22, width + 76, 52, 10, 10);
        g.setFill(Colours.of(ink.text()));
        g.fillText(contours.field().quantity().caption(), left + width / 2, top - 11, width + 50);
        if (Double.isNaN(contours.min())) {
            g.fillText("no values", left + width / 2, top + 12);
            return;
        }
        for (int i = 0; i < Contours.BANDS; i++) {
            g.setFill(Colours.of(contours.colour(contours.uniform() ? 0 : i)));
            g.fillRect(left + i * band, top, band, 10);
        }
        g.setFill(Colours.of(ink.muted()));
        if (contours.uniform()) {
            g.fillText(Numbers.format(contours.max()) + " everywhere", left + width / 2, top + 21);
            return;
        }
        int stride = band < 10 ? Contours.BANDS : contours.digits() > 4 || band < 20 ? 6 : 3;
        for (int i = 0; i <= Contours.BANDS; i += stride) {
            g.fillRect(left + Math.min(i * band, width - 1), top + 10, 1, 3);
            g.fillText(contours.label((double) i / Contours.BANDS), left + i * band, top + 21);
        }
    }
}
