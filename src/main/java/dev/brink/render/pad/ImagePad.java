package dev.brink.render.pad;

import dev.brink.render.Picture;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Draws on an opaque picture. It needs no display, but its words need a font. */
public final class ImagePad implements Pad {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) FONT_SIZE);

    private final BufferedImage image;
    private final Graphics2D g;
    private final double density;

    /** The size is in pixels of the picture, of which {@code density} make one of the pad's. */
    public ImagePad(int width, int height, double density, int paper) {
        this.density = density;
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        g = image.createGraphics();
        g.setColor(new Color(paper));
        g.fillRect(0, 0, width, height);
        g.scale(density, density);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** Whether this machine has a font for it. A bare server may have none. */
    public static boolean canWrite() {
        try {
            return new ImagePad(1, 1, 1, 0).widthOf("a") > 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            return false;
        }
    }

    public Picture picture() {
        int width = image.getWidth();
        return new Picture(width, image.getHeight(), image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
    }

    /** Lays a picture over the pad, pixel for pixel. */
    public void cover(Picture picture) {
        g.drawImage(Encodings.image(picture), AffineTransform.getScaleInstance(1 / density, 1 / density), null);
    }

    @Override
    public double width() {
        return image.getWidth() / density;
    }

    @Override
    public double height() {
        return image.getHeight() / density;
    }

    @Override
    public double widthOf(String words) {
        return FONT.getStringBounds(words, g.getFontRenderContext()).getWidth();
    }

    @Override
    public void write(String words, Point at, Lettering lettering) {
        AffineTransform before = g.getTransform();
        boolean title = lettering.style() == Lettering.Style.TITLE;
        g.setFont(FONT.deriveFont(title ? Font.BOLD : Font.PLAIN, (float) lettering.size()));
        g.setColor(new Color(lettering.argb(), true));
        g.translate(at.x(), at.y());
        g.rotate(lettering.style() == Lettering.Style.UPWARDS ? -Math.PI / 2 : 0);
        double back = switch (lettering.align()) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
        double length =
                g.getFont().getStringBounds(words, g.getFontRenderContext()).getWidth();
        g.drawString(words, (float) (-back * length), (float) lettering.drop());
        g.setTransform(before);
    }

    @Override
    public void stroke(List<Point> points, Pen pen) {
        stroke(path(points), pen);
    }

    @Override
    public void stroke(Rect box, double radius, Pen pen) {
        stroke(rounded(box, radius), pen);
    }

    @Override
    public void fillAll(List<List<Point>> polygons, int argb) {
        Path2D all = new Path2D.Double();
        polygons.forEach(corners -> all.append(path(corners), false));
        fill(all, argb);
    }

    @Override
    public void fill(Rect box, double radius, int argb) {
        fill(rounded(box, radius), argb);
    }

    private void stroke(Shape shape, Pen pen) {
        g.setStroke(new BasicStroke(
                (float) pen.width(),
                pen.isSolid() ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen.isSolid() ? null : new float[] {(float) pen.dash(), (float) pen.gap()},
                0));
        g.setColor(new Color(pen.argb(), true));
        g.draw(shape);
    }

    private void fill(Shape shape, int argb) {
        g.setColor(new Color(argb, true));
        g.fill(shape);
    }

    private static Shape rounded(Rect box, double radius) {
        return new RoundRectangle2D.Double(box.left(), box.top(), box.width(), box.height(), 2 * radius, 2 * radius);
    }

    private static Shape path(List<Point> points) {
        Path2D path = new Path2D.Double();
        points.stream().limit(1).forEach(point -> path.moveTo(point.x(), point.y()));
        points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }
}
