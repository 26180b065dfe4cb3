package dev.brink.ground;

/** The multiplier at collapse lies between these. A side on which nothing is proven is infinite. */
public record Bracket(double lower, double upper) {
    public static final Bracket UNKNOWN = new Bracket(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean isFinite() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    /** The difference of the bounds over the mean of their sizes: 2 if they enclose zero, and infinite if one is. */
    public double gap() {
        if (!isFinite()) {
            return Double.POSITIVE_INFINITY;
        }
        return upper == lower ? 0 : 2 * (upper - lower) / (Math.abs(upper) + Math.abs(lower));
    }
}
