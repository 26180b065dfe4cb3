package dev.brink.render.pad;

import dev.brink.numeric.Markup;
import dev.brink.numeric.Numbers;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws as SVG. It needs neither a display nor a font. */
public final class SvgPad implements Pad {
    private final double width;
    private final double height;
    private final StringBuilder body = new StringBuilder();

    public SvgPad(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** The drawing so far, as a file or a part of a page holds it. The title is for those who cannot see it. */
    public String svg(String title) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"" + number("width", width)
                + number("height", height) + " viewBox=\"0 0 " + number(width) + " " + number(height)
                + "\" font-family=\"Helvetica, Arial, sans-serif\"" + number("font-size", FONT_SIZE)
                + " stroke-linejoin=\"round\">\n<title>" + Markup.escape(title) + "</title>\n" + body + "</svg>\n";
    }

    /** Lays a PNG over the whole pad. */
    public void cover(byte[] png) {
        element("image" + number("width", width) + number("height", height) + " href=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png) + "\"");
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return height;
    }

    /** An estimate for Helvetica, since the font is the reader's. */
    @Override
    public double widthOf(String words) {
        return FONT_SIZE * words.codePoints().mapToDouble(SvgPad::advance).sum();
    }

    @Override
    public void write(String words, Point at, Lettering lettering) {
        String style = switch (lettering.style()) {
            case PLAIN -> "";
            case TITLE -> number("font-size", lettering.size()) + " font-weight=\"bold\"";
            case UPWARDS -> " transform=\"rotate(-90 " + pair(at) + ")\"";
        };
        body.append("<text" + number("x", at.x()) + number("y", at.y() + lettering.drop())
                + " text-anchor=\"" + lettering.align().name().toLowerCase(Locale.ROOT) + "\""
                + paint("fill", lettering.argb()) + style + ">" + Markup.escape(words) + "</text>\n");
    }

    @Override
    public void stroke(List<Point> points, Pen pen) {
        element("path" + path(List.of(points)) + pen(pen));
    }

    @Override
    public void stroke(Rect box, double radius, Pen pen) {
        element(rect(box, radius) + pen(pen));
    }

    @Override
    public void fillAll(List<List<Point>> polygons, int argb) {
        element("path" + path(polygons) + paint("fill", argb));
    }

    @Override
    public void fill(Rect box, double radius, int argb) {
        element(rect(box, radius) + paint("fill", argb));
    }

    private void element(String contents) {
        body.append('<').append(contents).append("/>\n");
    }

    private static double advance(int letter) {
        if ("fijlrt .,:;'()/-".indexOf(letter) >= 0) {
            return 0.3;
        }
        if ("mwMW%".indexOf(letter) >= 0 || Character.isIdeographic(letter)) {
            return 0.95;
        }
        return Character.isUpperCase(letter) ? 0.72 : 0.56;
    }

    private static String rect(Rect box, double radius) {
        return "rect" + number("x", box.left()) + number("y", box.top()) + number("width", box.width())
                + number("height", box.height()) + (radius > 0 ? number("rx", radius) : "");
    }

    private static String pen(Pen pen) {
        return " fill=\"none\"" + paint("stroke", pen.argb()) + number("stroke-width", pen.width())
                + (pen.isSolid()
                        ? " stroke-linecap=\"round\""
                        : " stroke-dasharray=\"" + number(pen.dash()) + " " + number(pen.gap()) + "\"");
    }

    private static String paint(String name, int argb) {
        int alpha = argb >>> 24;
        return String.format(Locale.ROOT, " %s=\"#%06x\"", name, argb & 0xffffff)
                + (alpha < 255 ? number(name + "-opacity", alpha / 255.0) : "");
    }

    private static String path(List<List<Point>> lines) {
        return lines.stream()
                .map(points -> points.stream().map(SvgPad::pair).collect(Collectors.joining(" ", "M", "")))
                .collect(Collectors.joining("", " d=\"", "\""));
    }

    private static String pair(Point point) {
        return number(point.x()) + "," + number(point.y());
    }

    private static String number(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    private static String number(double value) {
        return Numbers.format(Math.rint(100 * value) / 100, 9);
    }
}
