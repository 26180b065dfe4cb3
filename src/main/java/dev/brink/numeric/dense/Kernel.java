package dev.brink.numeric.dense;

/**
 * The innermost loops of the factorisation. A <em>strip</em> is a row-major matrix of {@link #stripWidth()} columns,
 * as many as one row of the register tile holds.
 */
public interface Kernel {
    int stripWidth();

    /**
     * Subtracts the product of rows {@code from} to {@code to} (exclusive) of {@code a} and a strip from scattered
     * rows of {@code c}: row i goes to the entries from {@code c[rowOffsets[i] + column]} on.
     */
    void subtractProduct(Block a, int from, int to, double[] strip, double[] c, int[] rowOffsets, int column);

    /** Overwrites a strip with L⁻¹ times it, for the unit lower triangle L at the top of {@code lower}. */
    void solveStrip(Block lower, double[] strip);

    /** Subtracts {@code factor} times a run of x from a run of y. */
    void subtractMultiple(double factor, double[] x, int xFrom, double[] y, int yFrom, int length);

    double dot(double[] x, int xFrom, double[] y, int yFrom, int length);
}
