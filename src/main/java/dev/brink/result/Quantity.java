package dev.brink.result;

import dev.brink.numeric.Numbers;

/**
 * Something that is measured.
 *
 * @param key its name in scripts and files, such as {@code von_mises}
 * @param label its name for people, such as "von Mises stress"
 * @param unit such as "N/mm²"; empty for a pure number
 */
public record Quantity(String key, String label, String unit) {
    /** The label with its unit, for an axis or a legend. */
    public String caption() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** Whether it is the share of a limit that is used, which must not exceed 1. */
    public boolean isUse() {
        return key.endsWith("_use");
    }

    /** Whether this value of it fails a check: a limit is exceeded, or β is under its target. */
    public boolean failsAt(double value) {
        return isUse() ? value > 1 : key.startsWith("beta_margin") && value < 0;
    }

    /** A value with its unit. */
    public String format(double value) {
        return (Numbers.format(value) + " " + unit).strip();
    }
}
