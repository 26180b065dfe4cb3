package dev.brink.render;

import dev.brink.result.Field;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A field's values and the bands of colour that they fall in.
 *
 * @param min the least finite value
 * @param max the greatest finite value
 */
public record Contours(Field field, double[] values, double min, double max) {
    public static final int BANDS = 12;

    /** A spread below this share of the values is round-off, and is not blown up into a pattern. */
    private static final double NOISE = 1e-9;

    public static Contours of(Field field) {
        double[] values = field.values();
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getCount() == 0
                ? new Contours(field, values, Double.NaN, Double.NaN)
                : new Contours(field, values, range.getMin(), range.getMax());
    }

    public boolean uniform() {
        return !(max - min > NOISE * peak());
    }

    /** Diverging, with zero in the middle, when each sign would fill at least a band. */
    public ColourMap map() {
        return Math.min(-min, max) > peak() * 2 / BANDS ? ColourMap.DIVERGING : ColourMap.SEQUENTIAL;
    }

    /** The value at a fraction of the way along the colour bar. */
    public double valueAt(double fraction) {
        double value = low() + fraction * (high() - low());
        return Math.abs(value) < NOISE * peak() ? 0 : value;
    }

    /** How far along the colour bar a value lies. */
    public double fractionOf(double value) {
        return uniform() ? 0.5 / BANDS : (value - low()) / (high() - low());
    }

    /** How many significant digits tell one band's limits from the next. */
    public int digits() {
        return uniform() ? 4 : Math.max(4, 3 + (int) Math.log10(peak() / (max - min)));
    }

    public int colour(int band) {
        return map().at(band / (BANDS - 1.0));
    }

    private double low() {
        return map() == ColourMap.DIVERGING ? -peak() : min;
    }

    private double high() {
        return map() == ColourMap.DIVERGING ? peak() : max;
    }

    private double peak() {
        return Math.max(Math.abs(min), Math.abs(max));
    }
}
