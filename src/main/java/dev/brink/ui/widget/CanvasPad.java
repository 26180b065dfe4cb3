package dev.brink.ui.widget;

import dev.brink.render.pad.Lettering;
import dev.brink.render.pad.Pad;
import dev.brink.render.pad.Pen;
import dev.brink.render.pad.Point;
import dev.brink.render.pad.Rect;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** Draws on a canvas of the window. */
public final class CanvasPad implements Pad {
    private static final Font FONT = Font.font(FONT_SIZE);

    private final GraphicsContext g;
    private final double zoom;

    /** Gives the canvas a size, and wipes it. */
    public CanvasPad(Canvas canvas, double width, double height) {
        this(canvas, width, height, 1);
    }

    /** The same, with everything that is drawn magnified. */
    public CanvasPad(Canvas canvas, double width, double height, double zoom) {
        this.zoom = zoom;
        canvas.setWidth(width);
        canvas.setHeight(height);
        g = canvas.getGraphicsContext2D();
        g.setTransform(zoom, 0, 0, zoom, 0, 0);
        g.clearRect(0, 0, width / zoom, height / zoom);
        g.setTextBaseline(VPos.CENTER);
        g.setLineJoin(StrokeLineJoin.BEVEL);
    }

    @Override
    public double width() {
        return g.getCanvas().getWidth() / zoom;
    }

    @Override
    public double height() {
        return g.getCanvas().getHeight() / zoom;
    }

    @Override
    public double widthOf(String words) {
        Text text = new Text(words);
        text.setFont(FONT);
        return text.getLayoutBounds().getWidth();
    }

    @Override
    public void write(String words, Point at, Lettering lettering) {
        g.save();
        g.setFill(Colours.of(lettering.argb()));
        g.setFont(
                lettering.style() == Lettering.Style.TITLE
                        ? Font.font(FONT.getFamily(), FontWeight.BOLD, lettering.size())
                        : FONT);
        g.setTextAlign(
                switch (lettering.align()) {
                    case START -> TextAlignment.LEFT;
                    case MIDDLE -> TextAlignment.CENTER;
                    case END -> TextAlignment.RIGHT;
                });
        g.translate(at.x(), at.y());
        g.rotate(lettering.style() == Lettering.Style.UPWARDS ? -90 : 0);
        g.fillText(words, 0, 0);
        g.restore();
    }

    @Override
    public void stroke(List<Point> points, Pen pen) {
        take(pen);
        g.strokePolyline(all(points, Point::x), all(points, Point::y), points.size());
    }

    @Override
    public void stroke(Rect box, double radius, Pen pen) {
        take(pen);
        g.strokeRoundRect(box.left(), box.top(), box.width(), box.height(), 2 * radius, 2 * radius);
    }

    @Override
    public void fillAll(List<List<Point>> polygons, int argb) {
        g.setFill(Colours.of(argb));
        g.beginPath();
        for (List<Point> corners : polygons) {
            corners.stream().limit(1).forEach(first -> g.moveTo(first.x(), first.y()));
            corners.stream().skip(1).forEach(next -> g.lineTo(next.x(), next.y()));
        }
        g.fill();
    }

    @Override
    public void fill(Rect box, double radius, int argb) {
        g.setFill(Colours.of(argb));
        g.fillRoundRect(box.left(), box.top(), box.width(), box.height(), 2 * radius, 2 * radius);
    }

    private void take(Pen pen) {
        g.setStroke(Colours.of(pen.argb()));
        g.setLineWidth(pen.width());
        g.setLineCap(pen.isSolid() ? StrokeLineCap.ROUND : StrokeLineCap.BUTT);
        g.setLineDashes(pen.isSolid() ? new double[0] : new double[] {pen.dash(), pen.gap()});
    }

    private static double[] all(List<Point> points, ToDoubleFunction<Point> coordinate) {
        return points.stream().mapToDouble(coordinate).toArray();
    }
}
