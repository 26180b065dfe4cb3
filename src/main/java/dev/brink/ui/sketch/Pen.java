package dev.brink.ui.sketch;

import dev.brink.edit.draw.Paths;
import dev.brink.numeric.Vec3;
import dev.brink.render.Ink;
import dev.brink.render.Projection;
import dev.brink.ui.widget.Colours;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** Draws lines, shapes and words on a canvas. Points are pixels, as {@link #see} gives them. */
final class Pen {
    private static final Font FONT = Font.font(11.5);

    final Projection view;
    final Ink ink;
    final boolean dark;
    private final GraphicsContext canvas;

    /** Starts on a clean sheet. */
    Pen(GraphicsContext canvas, Projection view, boolean dark) {
        this.canvas = canvas;
        this.view = view;
        this.dark = dark;
        ink = Ink.of(dark);
        canvas.clearRect(0, 0, view.width(), view.height());
        canvas.setFont(FONT);
        canvas.setFillRule(FillRule.EVEN_ODD);
        canvas.setLineCap(StrokeLineCap.ROUND);
        canvas.setLineJoin(StrokeLineJoin.ROUND);
        canvas.setTextBaseline(VPos.CENTER);
    }

    static Color colour(int argb, double opacity) {
        return Colours.of(argb).deriveColor(0, 1, 1, opacity);
    }

    Color accent() {
        return Color.web(dark ? "#58a6ff" : "#0969da");
    }

    Vec3 see(Vec3 point) {
        return view.project(point).perpendicularTo(Vec3.Z);
    }

    List<Vec3> see(List<Vec3> points) {
        return points.stream().map(this::see).toList();
    }

    /** A direction as a unit step in the picture, or another where it points at the eye. */
    Vec3 heading(Vec3 direction, Vec3 otherwise) {
        Vec3 seen = view.turn(direction).perpendicularTo(Vec3.Z);
        return seen.norm() <= 0.05 * direction.norm() ? otherwise : seen.unit();
    }

    void line(List<Vec3> pixels, Color colour, double width) {
        trace(pixels);
        canvas.setStroke(colour);
        canvas.setLineWidth(width);
        canvas.stroke();
    }

    void dashed(List<Vec3> pixels, Color colour, double width) {
        // Dashing a line that runs far out of the picture would take long.
        canvas.setLineDashes(Paths.length(pixels) < 1e4 ? new double[] {5, 5} : new double[0]);
        line(pixels, colour, width);
        canvas.setLineDashes();
    }

    void fill(List<Vec3> pixels, Color colour) {
        trace(pixels);
        canvas.setFill(colour);
        canvas.fill();
    }

    void dot(Vec3 pixel, double radius, Color inside, Color rim) {
        canvas.setFill(inside);
        canvas.fillOval(pixel.x() - radius, pixel.y() - radius, 2 * radius, 2 * radius);
        canvas.setStroke(rim);
        canvas.setLineWidth(1.4);
        canvas.strokeOval(pixel.x() - radius, pixel.y() - radius, 2 * radius, 2 * radius);
    }

    /** A triangle that points along a unit step. */
    List<Vec3> wedge(Vec3 tip, Vec3 heading, double length, double width) {
        Vec3 base = tip.minus(heading.times(length));
        Vec3 side = heading.cross(Vec3.Z).times(width / 2);
        return List.of(tip, base.plus(side), base.minus(side), tip);
    }

    void arrow(Vec3 tip, Vec3 heading, double length, Color colour) {
        line(List.of(tip.minus(heading.times(length)), tip.minus(heading.times(6))), colour, 1.2 + length / 50);
        fill(wedge(tip, heading, 5 + length / 7, 4 + length / 8), colour);
    }

    /** Centred on a point. */
    void text(String text, Vec3 pixel, Color colour) {
        canvas.setTextAlign(TextAlignment.CENTER);
        canvas.setFill(colour);
        canvas.fillText(text, pixel.x(), pixel.y());
    }

    /** On a plate of its own below and beside a point, and always within the picture. */
    void tag(String text, Vec3 pixel) {
        Text measured = new Text(text);
        measured.setFont(FONT);
        double width = measured.getLayoutBounds().getWidth() + 12;
        double height = measured.getLayoutBounds().getHeight() + 8;
        double x = Math.max(0, Math.min(pixel.x() + 14, view.width() - width - 2));
        double y = pixel.y() + 16 + height < view.height() ? pixel.y() + 16 : pixel.y() - 16 - height;
        canvas.setFill(colour(ink.text(), 0.88));
        canvas.fillRoundRect(x, y, width, height, 8, 8);
        canvas.setTextAlign(TextAlignment.LEFT);
        canvas.setFill(colour(ink.paper(), 1));
        canvas.fillText(text, x + 6, y + height / 2);
    }

    private void trace(List<Vec3> pixels) {
        canvas.beginPath();
        pixels.stream().limit(1).forEach(first -> canvas.moveTo(first.x(), first.y()));
        pixels.stream().skip(1).forEach(next -> canvas.lineTo(next.x(), next.y()));
    }
}
