package dev.brink.mesh.solid;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Places the planes of a grid along one axis. */
public final class Grading {
    /** A step is longer than the finest by this share of its distance from a focus. */
    private static final double GROWTH = 0.8;

    private static final int SAMPLES = 200;

    private Grading() {}

    /**
     * Ascending stations that include the fixed ones, with steps that grow from the foci.
     *
     * @param fixed in any order, with both ends; those within a billionth of the whole count as one
     */
    public static double[] stations(double[] fixed, double[] foci, double finest, double coarsest) {
        DoubleUnaryOperator step = at -> Arrays.stream(foci)
                .map(focus -> finest + GROWTH * Math.abs(at - focus))
                .reduce(coarsest, Math::min);
        double[] stops = distinct(fixed);
        DoubleStream.Builder stations = DoubleStream.builder().add(stops[0]);
        for (int k = 1; k < stops.length; k++) {
            divide(stops[k - 1], stops[k], step, stations);
        }
        return stations.build().toArray();
    }

    /** Ascending, without those that only rounding sets apart. */
    static double[] distinct(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double rounding = 1e-9 * (sorted[sorted.length - 1] - sorted[0]);
        return IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] - sorted[k - 1] > rounding)
                .mapToDouble(k -> sorted[k])
                .toArray();
    }

    /** Adds stations that share out the integral of 1/step equally. The samples crowd at the ends, where foci are. */
    private static void divide(double from, double to, DoubleUnaryOperator step, DoubleStream.Builder stations) {
        double[] at = new double[SAMPLES + 1];
        Arrays.setAll(at, k -> from + (to - from) * (1 - Math.cos(Math.PI * k / SAMPLES)) / 2);
        double[] steps = new double[SAMPLES + 1];
        for (int k = 1; k <= SAMPLES; k++) {
            steps[k] = steps[k - 1] + (at[k] - at[k - 1]) / step.applyAsDouble((at[k] + at[k - 1]) / 2);
        }
        int count = (int) Math.ceil(steps[SAMPLES] - 0.2);
        for (int station = 1, k = 0; station < count; station++) {
            double wanted = steps[SAMPLES] * station / count;
            while (steps[k + 1] < wanted) {
                k++;
            }
            stations.add(at[k] + (at[k + 1] - at[k]) * (wanted - steps[k]) / (steps[k + 1] - steps[k]));
        }
        stations.add(to);
    }
}
