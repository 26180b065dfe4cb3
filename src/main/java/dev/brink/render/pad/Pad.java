package dev.brink.render.pad;

import java.util.List;

/** Something to draw on. Colours are ARGB. */
public interface Pad {
    double FONT_SIZE = 11.5;

    double width();

    double height();

    /** The length of some plain words. */
    double widthOf(String words);

    void write(String words, Point at, Lettering lettering);

    /** Joins the points in turn. */
    void stroke(List<Point> points, Pen pen);

    /** The border of a rectangle whose corners are rounded to a radius. */
    void stroke(Rect box, double radius, Pen pen);

    /** Fills some polygons as one, so that no seam shows between them. */
    void fillAll(List<List<Point>> polygons, int argb);

    void fill(Rect box, double radius, int argb);

    default void fill(List<Point> corners, int argb) {
        fillAll(List.of(corners), argb);
    }

    default void line(Point from, Point to, Pen pen) {
        stroke(List.of(from, to), pen);
    }

    default void dot(Point centre, double radius, int argb) {
        fill(Rect.around(centre, radius), radius, argb);
    }

    default void ring(Point centre, double radius, Pen pen) {
        stroke(Rect.around(centre, radius), radius, pen);
    }
}
