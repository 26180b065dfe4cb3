package dev.brink.result;

import java.util.List;

/**
 * A plot of history columns, to be drawn as the frames arrive.
 *
 * @param published points from the literature to draw beside the curves
 * @param logarithmicX whether the x axis is logarithmic, which leaves out points whose x is not positive
 * @param logarithmicY the same for the y axis
 */
public record Chart(
        String title,
        Quantity x,
        Quantity y,
        List<Curve> curves,
        List<Points> published,
        boolean logarithmicX,
        boolean logarithmicY) {
    /** A chart with a linear y axis. */
    public Chart(
            String title, Quantity x, Quantity y, List<Curve> curves, List<Points> published, boolean logarithmicX) {
        this(title, x, y, curves, published, logarithmicX, false);
    }

    /** A chart with linear axes. */
    public Chart(String title, Quantity x, Quantity y, List<Curve> curves, List<Points> published) {
        this(title, x, y, curves, published, false);
    }

    /** The history column that is 1 where a state is known to be unstable, and 0 elsewhere. */
    public static final Quantity UNSTABLE = new Quantity("unstable", "Unstable", "");

    /** The history column that counts the stages of a run that has several. No curve joins one stage to the next. */
    public static final Quantity STAGE = new Quantity("stage", "Stage", "");

    /**
     * One column against another, by their keys.
     *
     * @param joined false where x counts separate things, such as modes, with nothing between them
     */
    public record Curve(String name, String xKey, String yKey, boolean joined) {
        public Curve(String name, String xKey, String yKey) {
            this(name, xKey, yKey, true);
        }
    }

    /** Fixed points, with the name of their source. */
    public record Points(String name, List<Double> x, List<Double> y) {}
}
