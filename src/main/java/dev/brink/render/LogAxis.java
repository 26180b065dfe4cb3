package dev.brink.render;

import dev.brink.numeric.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A logarithmic range of positive values that starts and ends on round numbers. */
public final class LogAxis implements Ruler {
    private static final double ROUND_OFF = 1e-9;
    private static final double[] ONE_TWO_FIVE = {1, 2, 5};
    private static final double[] ONE = {1};

    private final double min;
    private final double max;
    private final double[] ticks;

    private LogAxis(double min, double max, double[] ticks) {
        this.min = min;
        this.max = max;
        this.ticks = ticks;
    }

    /** Ticks at 1, 2 and 5 times the powers of ten, or where that makes over {@code intervals} steps, at powers alone. */
    public static LogAxis covering(double low, double high, int intervals) {
        if (!(0 < low && low <= high)) {
            return covering(1, 10, intervals);
        }
        double[] fine = ticks(low, high, ONE_TWO_FIVE, 1);
        double min = fine[0];
        double max = fine[fine.length - 1];
        double[] ticks = fine;
        for (int decades = 1; ticks.length - 1 > Math.max(2, intervals); decades++) {
            double[] coarse = ticks(low, high, ONE, decades);
            double[] inside = Arrays.stream(coarse)
                    .filter(tick -> min <= tick && tick <= max)
                    .toArray();
            // One tick alone would give no scale.
            ticks = inside.length > 1 ? inside : new double[] {min, max};
        }
        return new LogAxis(min, max, ticks);
    }

    private static double[] ticks(double low, double high, double[] leading, int decades) {
        int power = decades * (int) Math.floor(Math.log10(low) / decades + ROUND_OFF);
        List<Double> ticks = new ArrayList<>();
        for (int i = 0; ticks.size() < 2 || ticks.get(ticks.size() - 1) < high * (1 - ROUND_OFF); i++) {
            int steps = i / leading.length;
            double tick = leading[i % leading.length] * Math.pow(10, power + decades * steps);
            if (tick <= low * (1 + ROUND_OFF)) {
                ticks.clear();
            }
            ticks.add(tick);
        }
        return ticks.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public double min() {
        return min;
    }

    @Override
    public double max() {
        return max;
    }

    @Override
    public double[] ticks() {
        return ticks.clone();
    }

    @Override
    public String label(double tick) {
        return Numbers.format(tick, 1);
    }

    @Override
    public double fractionOf(double value) {
        return Math.log(value / min) / Math.log(max / min);
    }
}
