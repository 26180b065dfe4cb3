package dev.brink.reliability;

/**
 * The limit states at one point.
 *
 * @param values NaN for each that has none
 * @param fault why some have none; else empty
 */
public record Margins(double[] values, String fault) {
    public static Margins of(double... values) {
        return new Margins(values, "");
    }
}
