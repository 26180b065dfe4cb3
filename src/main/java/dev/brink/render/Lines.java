package dev.brink.render;

/**
 * Lines of one colour.
 *
 * @param ends the two points of each line in turn
 * @param lift how many pixels they are brought towards the eye, to stay clear of the surface that they lie on
 * @param spacing about how far apart they lie in the model
 * @param width in pixels
 */
public record Lines(double[] points, int[] ends, int argb, double lift, double spacing, double width) {
    /** Lines that are fewer pixels apart than this would hide what they lie on. */
    private static final double CROWDED = 6;

    /** Hairlines. */
    public Lines(double[] points, int[] ends, int argb, double lift, double spacing) {
        this(points, ends, argb, lift, spacing, 1);
    }

    /** Hairlines that stand alone. */
    public Lines(double[] points, int[] ends, int argb, double lift) {
        this(points, ends, argb, lift, Double.POSITIVE_INFINITY);
    }

    /** Their colour through a camera. They fade as they crowd, so that together they never get darker. */
    public int argb(Camera camera) {
        double strength = Math.min(1, spacing / camera.pixel() / CROWDED);
        return ((int) (strength * (argb >>> 24)) << 24) | (argb & 0xffffff);
    }
}
