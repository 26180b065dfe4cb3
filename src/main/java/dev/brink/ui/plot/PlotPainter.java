package dev.brink.ui.plot;

import dev.brink.render.Ink;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** Paints a plot, or the marks that move over it. */
final class PlotPainter {
    private static final Font FONT = Font.font(11.5);
    private static final Font TITLE = Font.font(FONT.getFamily(), FontWeight.BOLD, 12.5);
    private static final List<String> ON_LIGHT = List.of("#0969da", "#d1570a", "#1a7f37", "#8250df", "#bf3989");
    private static final List<String> ON_DARK = List.of("#58a6ff", "#f0883e", "#3fb950", "#bc8cff", "#f778ba");

    /** With more frames than this, a dot for each would only thicken the curve. */
    private static final int MOST_DOTS = 80;

    private static final int MOST_LANDMARK_LABELS = 6;
    private static final double[] UNSTABLE_DASHES = {7, 4};
    private static final double[] EARLIER_DOTS = {2, 2.5};

    private final GraphicsContext g;
    private final Plot plot;
    private final Ink ink;
    private final List<String> series;

    PlotPainter(GraphicsContext g, Plot plot, boolean dark) {
        this.g = g;
        this.plot = plot;
        this.ink = Ink.of(dark);
        this.series = dark ? ON_DARK : ON_LIGHT;
        g.setFont(FONT);
        g.setTextBaseline(VPos.CENTER);
        g.setLineJoin(StrokeLineJoin.BEVEL);
        g.setLineCap(StrokeLineCap.BUTT);
    }

    static double widthOf(String words) {
        Text text = new Text(words);
        text.setFont(FONT);
        return text.getLayoutBounds().getWidth();
    }

    void paintChart() {
        paintGrid();
        paintCaptions();
        for (int i = 0; i < plot.earlier.size(); i++) {
            paintEarlier(plot.earlier.get(i), i);
        }
        for (int i = 0; i < plot.published.size(); i++) {
            Trace points = plot.published.get(i);
            int set = i;
            points.indices().forEach(index -> publishedMark(plot.place(points, index), set));
        }
        for (int i = 0; i < plot.curves.size(); i++) {
            paintBand(plot.curves.get(i), plot.farEdges.get(i), colourOf(i));
            paintCurve(plot.curves.get(i), colourOf(i));
        }
        paintLandmarks();
        paintLegend();
    }

    void paintCurrent(int frame) {
        for (int i = 0; i < plot.curves.size(); i++) {
            if (plot.curves.get(i).has(frame)) {
                Point2D at = plot.place(plot.curves.get(i), frame);
                dot(at, 9, colourOf(i).deriveColor(0, 1, 1, 0.22));
                dot(at, 5.5, colour(ink.paper()));
                dot(at, 4, colourOf(i));
            }
        }
    }

    void paintReadOut(Point2D at, List<String> lines) {
        Rectangle2D area = plot.area;
        g.setLineWidth(1);
        g.setStroke(colour(ink.muted()).deriveColor(0, 1, 1, 0.5));
        g.strokeLine(area.getMinX(), crisp(at.getY()), at.getX(), crisp(at.getY()));
        g.strokeLine(crisp(at.getX()), at.getY(), crisp(at.getX()), area.getMaxY());
        dot(at, 3.5, colour(ink.text()));
        double width =
                16 + lines.stream().mapToDouble(PlotPainter::widthOf).max().orElse(0);
        double height = 8 + Plot.LINE * lines.size();
        double x = Math.max(2, at.getX() + 12 + width < area.getMaxX() ? at.getX() + 12 : at.getX() - 12 - width);
        double y = at.getY() - 12 - height > 0 ? at.getY() - 12 - height : at.getY() + 12;
        g.setFill(colour(ink.paper()));
        g.fillRoundRect(crisp(x), crisp(y), width, height, 8, 8);
        g.strokeRoundRect(crisp(x), crisp(y), width, height, 8, 8);
        for (int i = 0; i < lines.size(); i++) {
            write(
                    lines.get(i),
                    x + 8,
                    y + 4 + Plot.LINE * (i + 0.5),
                    TextAlignment.LEFT,
                    i == 0 ? ink.muted() : ink.text());
        }
    }

    private void paintGrid() {
        Rectangle2D area = plot.area;
        g.setLineWidth(1);
        for (double tick : plot.xAxis.ticks()) {
            if (plot.counts() && (tick < 1 || Math.abs(tick - Math.rint(tick)) > 1e-9)) {
                continue;
            }
            double x = crisp(plot.x(tick));
            g.setStroke(colour(tick == 0 ? ink.muted() : ink.grid()));
            g.strokeLine(x, area.getMinY(), x, area.getMaxY());
            write(plot.xAxis.label(tick), x, area.getMaxY() + 12, TextAlignment.CENTER, ink.muted());
        }
        for (double tick : plot.yAxis.ticks()) {
            double y = crisp(plot.y(tick));
            g.setStroke(colour(tick == 0 ? ink.muted() : ink.grid()));
            g.strokeLine(area.getMinX() + 1.5, y, area.getMaxX(), y);
            write(plot.yAxis.label(tick), area.getMinX() - 6, y, TextAlignment.RIGHT, ink.muted());
        }
    }

    private void paintCaptions() {
        Rectangle2D area = plot.area;
        double middle = area.getMinX() + area.getWidth() / 2;
        write(plot.chart.x().caption(), middle, area.getMaxY() + 30, TextAlignment.CENTER, ink.text());
        g.save();
        g.translate(16, area.getMinY() + area.getHeight() / 2);
        g.rotate(-90);
        write(plot.chart.y().caption(), 0, 0, TextAlignment.CENTER, ink.text());
        g.restore();
        g.setFont(TITLE);
        write(plot.chart.title(), 12, 15, TextAlignment.LEFT, ink.text());
        g.setFont(FONT);
    }

    private void paintCurve(Trace curve, Color colour) {
        pen(colour, 1.8);
        stroke(curve, i -> plot.courseTo(curve, i) == Course.STABLE);
        pen(unstableColour(colour), 1.8, UNSTABLE_DASHES);
        stroke(curve, i -> plot.courseTo(curve, i) == Course.UNSTABLE);
        g.setLineDashes();
        // Dots would fill the gaps between the dashes.
        curve.indices()
                .filter(i -> !curve.joined() || (curve.size() <= MOST_DOTS && !Course.isUnstable(plot.frames.get(i))))
                .forEach(i -> dot(plot.place(curve, i), curve.joined() ? 2.1 : 3.6, colour));
    }

    /** Where there are several curves, colour has to tell them apart, and dashes alone show instability. */
    private Color unstableColour(Color ofCurve) {
        return plot.curves.size() == 1 ? colour(ink.load()) : ofCurve;
    }

    private void paintBand(Trace near, Trace far, Color colour) {
        g.setFill(colour.deriveColor(0, 1, 1, 0.2));
        far.indices()
                .filter(i -> far.has(i - 1) && near.has(i - 1) && near.has(i))
                .forEach(i -> {
                    List<Point2D> corners = List.of(
                            plot.place(near, i - 1), plot.place(near, i), plot.place(far, i), plot.place(far, i - 1));
                    g.fillPolygon(
                            corners.stream().mapToDouble(Point2D::getX).toArray(),
                            corners.stream().mapToDouble(Point2D::getY).toArray(),
                            4);
                });
        paintCurve(far, colour);
    }

    private void paintEarlier(Trace curve, int number) {
        Color colour = colourOf(plot.curves.size() + number);
        pen(colour, 1.3, EARLIER_DOTS);
        stroke(curve, i -> curve.joined() && curve.has(i - 1));
        g.setLineDashes();
        if (!curve.joined()) {
            curve.indices().forEach(i -> dot(plot.place(curve, i), 2.4, colour));
        }
    }

    /** Draws the stretches that end at the points that pass a test. Those under a pixel long are run together. */
    private void stroke(Trace curve, IntPredicate reached) {
        g.beginPath();
        Point2D last = Point2D.ZERO;
        int[] ends = curve.indices().filter(reached).toArray();
        for (int k = 0; k < ends.length; k++) {
            if (k == 0 || ends[k - 1] < ends[k] - 1) {
                last = plot.place(curve, ends[k] - 1);
                g.moveTo(last.getX(), last.getY());
            }
            Point2D at = plot.place(curve, ends[k]);
            if (at.distance(last) >= 1 || k + 1 == ends.length || ends[k + 1] > ends[k] + 1) {
                g.lineTo(at.getX(), at.getY());
                last = at;
            }
        }
        g.stroke();
    }

    /** Marks landmarks on every curve, and names each once. */
    private void paintLandmarks() {
        int[] marked = IntStream.range(0, plot.frames.size())
                .filter(frame -> !plot.frames.get(frame).landmark().isEmpty())
                .toArray();
        LabelPlacer placer = new LabelPlacer(plot);
        for (int frame : marked) {
            boolean named = marked.length > MOST_LANDMARK_LABELS;
            for (Trace curve : plot.curves) {
                if (curve.has(frame)) {
                    Point2D at = plot.place(curve, frame);
                    diamond(at, 7, colour(ink.paper()));
                    diamond(at, 5.5, colour(ink.load()));
                    if (!named) {
                        String name = plot.frames.get(frame).landmark();
                        Rectangle2D box = placer.place(at, widthOf(name));
                        write(name, box.getMinX(), box.getMinY() + box.getHeight() / 2, TextAlignment.LEFT, ink.load());
                        named = true;
                    }
                }
            }
        }
    }

    private void paintLegend() {
        List<String> names = plot.legendNames();
        int firstEarlier = plot.curves.size() + plot.published.size();
        for (int i = 0; i < names.size(); i++) {
            Point2D at = plot.legend.get(i);
            if (i < plot.curves.size()) {
                swatch(at, colourOf(i), 2.2);
            } else if (i < firstEarlier) {
                publishedMark(at.add(11, 0), i - plot.curves.size());
            } else if (i < firstEarlier + plot.earlier.size()) {
                swatch(at, colourOf(i - plot.published.size()), 1.3, EARLIER_DOTS);
            } else {
                swatch(at, unstableColour(colour(ink.muted())), 1.8, UNSTABLE_DASHES);
            }
            write(names.get(i), at.getX() + Plot.SWATCH - 2, at.getY(), TextAlignment.LEFT, ink.muted());
        }
    }

    private void swatch(Point2D at, Color colour, double width, double... dashes) {
        if (plot.counts()) {
            dot(at.add(11, 0), 1.2 + width, colour);
        } else {
            pen(colour, width, dashes);
            g.strokeLine(at.getX(), at.getY(), at.getX() + Plot.SWATCH - 7, at.getY());
            g.setLineDashes();
        }
    }

    private void pen(Color colour, double width, double... dashes) {
        g.setStroke(colour);
        g.setLineWidth(width);
        g.setLineDashes(dashes);
    }

    private void publishedMark(Point2D at, int set) {
        g.setLineWidth(1.1);
        g.setStroke(colour(ink.muted()));
        if (set % 2 == 0) {
            g.strokeOval(at.getX() - 3.5, at.getY() - 3.5, 7, 7);
        } else {
            g.strokeRect(at.getX() - 3, at.getY() - 3, 6, 6);
        }
    }

    private void dot(Point2D at, double radius, Color colour) {
        g.setFill(colour);
        g.fillOval(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
    }

    private void diamond(Point2D at, double radius, Color colour) {
        double x = at.getX();
        double y = at.getY();
        g.setFill(colour);
        g.fillPolygon(new double[] {x - radius, x, x + radius, x}, new double[] {y, y - radius, y, y + radius}, 4);
    }

    private void write(String words, double x, double y, TextAlignment alignment, int argb) {
        g.setTextAlign(alignment);
        g.setFill(colour(argb));
        g.fillText(words, x, y);
    }

    private Color colourOf(int curve) {
        return Color.web(series.get(curve % series.size()));
    }

    private static Color colour(int rgb) {
        return Color.rgb((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255);
    }

    private static double crisp(double coordinate) {
        return Math.floor(coordinate) + 0.5;
    }
}
