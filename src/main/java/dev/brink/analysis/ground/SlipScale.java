package dev.brink.analysis.ground;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The field that shows where a mechanism shears. */
public final class SlipScale {
    public static final String MEANING =
            "The rate of shear, from 0 where the ground is rigid to 1 where it shears fastest, on a logarithmic scale.";

    private SlipScale() {}

    /**
     * The scale spans the rates at which all but the slowest 1% and the fastest 10% of the shearing is done.
     *
     * @param shearing in each cell
     * @param rates the same for a unit of volume
     */
    public static double[] of(double[] shearing, double[] rates) {
        int[] ascending = IntStream.range(0, rates.length)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> rates[cell]))
                .mapToInt(Integer::intValue)
                .toArray();
        double high = rateAtShare(0.9, shearing, rates, ascending);
        double low = Math.min(high / 10, rateAtShare(0.01, shearing, rates, ascending) / 2);
        return Arrays.stream(rates)
                .map(rate -> rate > low ? Math.min(1, Math.log(rate / low) / Math.log(high / low)) : 0)
                .toArray();
    }

    private static double rateAtShare(double share, double[] shearing, double[] rates, int[] ascending) {
        double missing = share * Arrays.stream(shearing).sum();
        for (int cell : ascending) {
            missing -= shearing[cell];
            if (missing <= 0) {
                return rates[cell];
            }
        }
        return 0;
    }
}
