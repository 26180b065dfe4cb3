package dev.brink.cli;

import dev.brink.numeric.Numbers;
import java.util.function.ToDoubleFunction;

/** A pair of bounds, or one value as both. */
record Interval(double low, double high) {
    /** From {@code A} or {@code A..B}. */
    static Interval of(String text, ToDoubleFunction<String> value) {
        String[] ends = text.split(" ?\\.\\. ?", 2);
        return new Interval(value.applyAsDouble(ends[0]), value.applyAsDouble(ends[ends.length - 1]));
    }

    double size() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    /** By how much it misses another, over the other's size: zero where they overlap, and NaN if it has no value. */
    double errorAgainst(Interval reference) {
        return (Math.max(0, low - reference.high) + Math.min(0, high - reference.low)) / reference.size();
    }

    String text() {
        return low == high ? Numbers.format(low, 5) : Numbers.format(low, 5) + " to " + Numbers.format(high, 5);
    }
}
