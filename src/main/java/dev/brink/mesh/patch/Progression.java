package dev.brink.mesh.patch;

import java.util.Arrays;

/**
 * The nodes that a patch asks for in one direction, in geometric progression, as seen by a block that covers the part
 * {@code from} to {@code to} of the patch.
 *
 * @param elements how many elements span the patch
 * @param exact whether that number is to be met, or is only the least that will do
 */
record Progression(double elements, boolean exact, double grading, double from, double to) implements Spacing {
    Progression part(double start, double end) {
        return new Progression(elements, exact, grading, start, end);
    }

    @Override
    public double count(double start, double end) {
        double first = elements * share(start);
        double last = elements * share(end);
        return Math.max(
                1, exact ? Math.rint(last + SLACK) - Math.rint(first + SLACK) : Math.ceil(last - first - SLACK));
    }

    @Override
    public double[] fractions(double start, double end, int count) {
        double growth = growth() * (share(end) - share(start));
        double[] fractions = new double[count + 1];
        Arrays.setAll(
                fractions, k -> growth == 0 ? (double) k / count : Math.expm1(growth * k / count) / Math.expm1(growth));
        return fractions;
    }

    @Override
    public double unevenness() {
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
