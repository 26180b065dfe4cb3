package dev.brink.result;

import java.util.List;
import java.util.Map;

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

    /** The history column of a run whose frames are separate load cases. */
    public static final Quantity CASE = new Quantity("case", "Case", "");

    /**
     * One column against another, by their keys.
     *
     * @param joined false where x counts separate things, such as modes, with nothing between them
     * @param bandKey a second column, up to which the curve is a band; empty for a line
     * @param where the values that a row must have to be on it
     */
    public record Curve(
            String name, String xKey, String yKey, boolean joined, String bandKey, Map<String, Double> where) {
        public Curve(String name, String xKey, String yKey, boolean joined) {
            this(name, xKey, yKey, joined, "", Map.of());
        }

        public Curve(String name, String xKey, String yKey) {
            this(name, xKey, yKey, true);
        }

        public boolean has(Frame frame) {
            return frame.history().entrySet().containsAll(where.entrySet());
        }

        /** A frame's value in one column; NaN where it has none, or is not on this curve. */
        public double value(Frame frame, String key) {
            return has(frame) ? frame.history().getOrDefault(key, Double.NaN) : Double.NaN;
        }
    }

    /** Fixed points, with the name of their source. */
    public record Points(String name, List<Double> x, List<Double> y) {}
}
