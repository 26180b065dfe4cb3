package dev.brink.render;

import dev.brink.numeric.Numbers;
import java.util.stream.LongStream;

/** A range of values that starts and ends on round ticks, {@code step} apart. */
public record Axis(double min, double max, double step) implements Ruler {
    private static final double ROUND_OFF = 1e-9;

    /** An axis that covers {@code low} to {@code high} in about {@code intervals} steps, or somewhat fewer. */
    public static Axis covering(double low, double high, int intervals) {
        if (!(low <= high)) {
            return covering(0, 1, intervals);
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (size < Double.MIN_NORMAL / ROUND_OFF) {
            return covering(0, 1, intervals);
        }
        if (high - low <= ROUND_OFF * size) {
            return covering(low - size / 10, high + size / 10, intervals);
        }
        double step = roundDown(2 * (high - low) / Math.max(2, intervals));
        return new Axis(step * Math.floor(low / step + ROUND_OFF), step * Math.ceil(high / step - ROUND_OFF), step);
    }

    /** The largest of 1, 2 and 5 times a power of ten that does not exceed a positive value. */
    public static double roundDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value) + ROUND_OFF));
        double leading = value / power + ROUND_OFF;
        return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
    }

    @Override
    public double[] ticks() {
        return LongStream.rangeClosed(Math.round(min / step), Math.round(max / step))
                .mapToDouble(i -> i * step)
                .toArray();
    }

    @Override
    public String label(double tick) {
        return Numbers.format(tick, 2 + (int) Math.log10(Math.max(Math.abs(min), Math.abs(max)) / step + 1));
    }

    @Override
    public double fractionOf(double value) {
        return (value - min) / (max - min);
    }
}
