package dev.brink.numeric;

import java.util.List;

/**
 * How far a computation has come.
 *
 * @param fraction from 0 to 1, or NaN when that cannot be told
 * @param residuals what the latest iteration has left to remove; none where nothing is iterated
 */
public record Progress(String text, double fraction, List<Residual> residuals) {
    /** An error that a solver drives towards zero, as a pure number. */
    public record Residual(String name, double value) {}

    public Progress(String text, double fraction) {
        this(text, fraction, List.of());
    }

    /** The same news, as part of a larger computation that has come so far. */
    public Progress within(String place, double overall) {
        return new Progress(place + ", " + text, overall, residuals);
    }
}
