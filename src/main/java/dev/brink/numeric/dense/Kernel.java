package dev.brink.numeric.dense;

/**
 * The innermost loops of the factorisation. A <em>strip</em> is a row-major matrix of {@link #stripWidth()} columns,
 * as many as one row of the register tile holds.
 */
public interface Kernel {
    /** The most rows that a strip has. */
    int MAX_DEPTH = 96;

    int stripWidth();

    /** Sets a column of a strip to a run of x, each entry times one of a run of scales. */
    default void intoStrip(
            double[] x, int from, double[] scales, int firstScale, int length, double[] strip, int lane) {
        int width = stripWidth();
        for (int k = 0; k < length; k++) {
            strip[k * width + lane] = scales[firstScale + k] * x[from + k];
        }
    }

    /** The reverse of {@link #intoStrip}. */
    default void fromStrip(
            double[] x, int from, double[] scales, int firstScale, int length, double[] strip, int lane) {
        int width = stripWidth();
        for (int k = 0; k < length; k++) {
            x[from + k] = scales[firstScale + k] * strip[k * width + lane];
        }
    }

    /**
     * Subtracts the product of rows {@code from} to {@code to} (exclusive) of {@code a} and a strip from scattered
     * rows of {@code c}: row i goes to the entries from {@code c[rowOffsets[i] + column]} on.
     */
    void subtractProduct(Block a, int from, int to, double[] strip, double[] c, int[] rowOffsets, int column);

    /** Overwrites a strip with L⁻¹ times it, for the unit lower triangle L at the top of {@code lower}. */
    void solveStrip(Block lower, double[] strip);

    /**
     * For each row i of a block from {@code from} to {@code to} (exclusive), subtracts its product with v from
     * {@code x[places[firstPlace + i]]}. Four finite rows must follow the last. The array of v goes on
     * with a strip's width of zeros, and ends with two of scratch.
     */
    default void subtractFromScattered(
            Block a, int from, int to, double[] v, double[] x, int[] places, int firstPlace) {
        for (int i = from; i < to; i++) {
            x[places[firstPlace + i]] -= dot(a.data(), a.row(i), v, 0, a.width());
        }
    }

    /** The transpose: subtracts each row times its entry of x from v, and may spoil a strip's width after v. */
    default void subtractGathered(Block a, int from, int to, double[] v, double[] x, int[] places, int firstPlace) {
        for (int i = from; i < to; i++) {
            subtractMultiple(x[places[firstPlace + i]], a.data(), a.row(i), v, 0, a.width());
        }
    }

    /** Subtracts {@code factor} times a run of x from a run of y. */
    void subtractMultiple(double factor, double[] x, int xFrom, double[] y, int yFrom, int length);

    double dot(double[] x, int xFrom, double[] y, int yFrom, int length);
}
