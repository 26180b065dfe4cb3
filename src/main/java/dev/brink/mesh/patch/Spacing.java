package dev.brink.mesh.patch;

import java.util.Arrays;

/**
 * The nodes that a patch asks for in one direction, in geometric progression, as seen by a block that covers the part
 * {@code from} to {@code to} of the patch.
 *
 * @param elements how many elements span the patch
 * @param exact whether that number is to be met, or is only the least that will do
 */
record Spacing(double elements, boolean exact, double grading, double from, double to) {
    /** Keeps round-off, and with it the choice of units, from deciding a count. */
    static final double SLACK = 1e-3;

    Spacing part(double start, double end) {
        return new Spacing(elements, exact, grading, start, end);
    }

    /** The number of elements between two of the block's parameters. It may be too large for an int. */
    double count(double start, double end) {
        double first = elements * share(start);
        double last = elements * share(end);
        return Math.max(
                1, exact ? Math.rint(last + SLACK) - Math.rint(first + SLACK) : Math.ceil(last - first - SLACK));
    }

    /** The parameters of the nodes of {@code count} elements, as fractions of the way from start to end. */
    double[] fractions(double start, double end, int count) {
        double growth = growth() * (share(end) - share(start));
        double[] fractions = new double[count + 1];
        Arrays.setAll(
                fractions, k -> growth == 0 ? (double) k / count : Math.expm1(growth * k / count) / Math.expm1(growth));
        return fractions;
    }

    /** How far from even the spacing is: 0 when it is not graded. */
    double unevenness() {
        return Math.abs(Math.log(grading));
    }

    /** The share of the patch's elements that lie before one of the block's parameters. */
    private double share(double parameter) {
        double x = Surface.mix(from, to, parameter);
        double growth = growth();
        return growth == 0 ? x : Math.log1p(x * Math.expm1(growth)) / growth;
    }

    /** The logarithm of rⁿ, where each of n elements is r times as long as the one before. */
    private double growth() {
        double n = Math.max(2, Math.ceil(elements - SLACK));
        return Math.log(grading) * n / (n - 1);
    }
}
