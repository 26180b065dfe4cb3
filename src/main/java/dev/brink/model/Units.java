package dev.brink.model;

import dev.brink.model.shape.Key;
import dev.brink.model.units.Dimension;
import dev.brink.model.units.Unit;

/** The units of a model's bare numbers, and of its results. */
public record Units(
        @Key(
                doc = "The unit of length. Changing it does not convert the numbers.",
                words = {"mm", "cm", "m", "in", "ft"},
                sample = "m")
        String length,

        @Key(
                doc = "The unit of force. Changing it does not convert the numbers.",
                words = {"N", "kN", "MN", "lbf", "kip"},
                sample = "kN")
        String force) {
    public static final Units SI = new Units("m", "N");

    public String label(Dimension dimension) {
        return dimension.label(length, force);
    }

    /** How many of these units make one {@code unit}. */
    public double per(Unit unit) {
        return unit.in(Unit.parse(length).orElseThrow(), Unit.parse(force).orElseThrow());
    }
}
