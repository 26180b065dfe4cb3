package dev.brink.ground.strength;

import dev.brink.numeric.Vec3;

/** A quantity that changes linearly from place to place. */
public record Linear(double atOrigin, double perX, double perY, double perZ) {
    public static final Linear ZERO = constant(0);

    public Linear {
        if (!Double.isFinite(atOrigin + perX + perY + perZ)) {
            throw new IllegalArgumentException("a strength or load must be a finite number");
        }
    }

    /** In the xy plane. */
    public Linear(double atOrigin, double perX, double perY) {
        this(atOrigin, perX, perY, 0);
    }

    public static Linear constant(double value) {
        return new Linear(value, 0, 0);
    }

    /** Has a value at the level y, and gains so much for each unit of depth below it. */
    public static Linear withDepth(double value, double level, double gain) {
        return new Linear(value + gain * level, 0, -gain);
    }

    public Linear times(double factor) {
        return new Linear(factor * atOrigin, factor * perX, factor * perY, factor * perZ);
    }

    /** The value at a point. Where its terms cancel to rounding, it is exactly zero. */
    public double at(Vec3 point) {
        double value = atOrigin + perX * point.x() + perY * point.y() + perZ * point.z();
        double terms = Math.abs(atOrigin)
                + Math.abs(perX * point.x())
                + Math.abs(perY * point.y())
                + Math.abs(perZ * point.z());
        return Math.abs(value) < 1e-14 * terms ? 0 : value;
    }
}
