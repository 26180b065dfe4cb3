package dev.brink.render;

import dev.brink.numeric.Numbers;
import dev.brink.result.Field;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A field's values and the bands of colour that they fall in.
 *
 * @param min the least finite value
 * @param max the greatest finite value
 * @param floor the least value that the colours must tell apart; above {@code min} where a peak is cut off
 * @param ceiling the greatest
 */
public record Contours(Field field, double[] values, double min, double max, double floor, double ceiling) {
    public static final int BANDS = 12;

    /** A spread below this share of the values is round-off, and is not blown up into a pattern. */
    private static final double NOISE = 1e-9;

    public static Contours of(Field field) {
        double[] values = field.values();
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double min = range.getCount() == 0 ? Double.NaN : range.getMin();
        double max = range.getCount() == 0 ? Double.NaN : range.getMax();
        return new Contours(field, values, min, max, min, max);
    }

    Contours between(double newFloor, double newCeiling) {
        return new Contours(field, values, min, max, newFloor, newCeiling);
    }

    public boolean uniform() {
        return !(max - min > NOISE * peak());
    }

    /** Diverging, with zero in the middle, when each sign would fill at least a band. */
    public ColourMap map() {
        return Math.min(-floor, ceiling) > peak() * 2 / BANDS ? ColourMap.DIVERGING : ColourMap.SEQUENTIAL;
    }

    /** The value at a fraction of the way along the colour bar. */
    public double valueAt(double fraction) {
        return withoutNoise(low() + fraction * (high() - low()));
    }

    /** Zero for a value that is round-off beside the field's others. */
    public double withoutNoise(double value) {
        return Math.abs(value) < NOISE * peak() ? 0 : value;
    }

    /** The words at a fraction of the way along the colour bar. An end says so when there are values beyond it. */
    public String label(double fraction) {
        String beyond = fraction == 0 && min < low() ? "≤ " : fraction == 1 && max > high() ? "≥ " : "";
        return beyond + Numbers.format(valueAt(fraction), digits());
    }

    /** How far along the colour bar a value lies, from 0 to 1. */
    public double fractionOf(double value) {
        return uniform() ? 0.5 / BANDS : Math.max(0, Math.min(1, (value - low()) / (high() - low())));
    }

    /** How many significant digits tell one band's limits from the next. */
    public int digits() {
        return uniform() ? 4 : Math.max(4, 3 + (int) Math.log10(peak() / (ceiling - floor)));
    }

    public int colour(int band) {
        return map().at(band / (BANDS - 1.0));
    }

    private double low() {
        return map() == ColourMap.DIVERGING ? -peak() : floor;
    }

    private double high() {
        return map() == ColourMap.DIVERGING ? peak() : ceiling;
    }

    private double peak() {
        return Math.max(Math.abs(floor), Math.abs(ceiling));
    }
}
