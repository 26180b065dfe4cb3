package dev.brink.render.pad;

/**
 * How a line is drawn. Solid lines have round ends.
 *
 * @param dash with {@code gap}, the pattern of a broken line; 0 for a solid one
 */
public record Pen(int argb, double width, double dash, double gap) {
    public Pen(int argb, double width) {
        this(argb, width, 0, 0);
    }

    /** A colour with another opacity, from 0 to 1. */
    public static int faded(int argb, double opacity) {
        return ((int) Math.round(255 * opacity) << 24) | (argb & 0xffffff);
    }

    public boolean isSolid() {
        return dash == 0;
    }
}
