package dev.brink.render.pad;

/** An upright rectangle on a pad. */
public record Rect(double left, double top, double width, double height) {
    public static Rect around(Point centre, double reach) {
        return new Rect(centre.x() - reach, centre.y() - reach, 2 * reach, 2 * reach);
    }

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public Point centre() {
        return new Point(left + width / 2, top + height / 2);
    }

    public boolean contains(Rect other) {
        return other.left >= left && other.top >= top && other.right() <= right() && other.bottom() <= bottom();
    }

    public boolean intersects(Rect other) {
        return other.right() > left && other.bottom() > top && other.left < right() && other.top < bottom();
    }
}
