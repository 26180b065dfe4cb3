package dev.brink.ground.strength;

import dev.brink.render.pad.Point;

/**
 * The generalised criterion of Hoek, Carranza-Torres and Corkum (2002): σ₁ = σ₃ + σci (mb σ₃/σci + s)^a, in principal
 * pressures. Its Mohr envelope is that of those circles, with σ₃ for the parameter, and is no power law.
 */
public record HoekBrown(double intact, double mb, double s, double a) implements Envelope {
    public HoekBrown {
        if (!(intact > 0 && mb > 0 && s > 0 && a >= 0.5 && a < 1 && Double.isFinite(intact + mb + s))) {
            throw new IllegalArgumentException("rock needs σci, mb and s above 0, and a from 0.5 to below 1");
        }
    }

    /** From the strength σci of the intact rock, the geological strength index, mi and the disturbance D. */
    public static HoekBrown ofRockMass(double intact, double gsi, double mi, double disturbance) {
        return new HoekBrown(
                intact,
                mi * Math.exp((gsi - 100) / (28 - 14 * disturbance)),
                Math.exp((gsi - 100) / (9 - 3 * disturbance)),
                0.5 + (Math.exp(-gsi / 15) - Math.exp(-20.0 / 3)) / 6);
    }

    @Override
    public Point at(double minor) {
        double diameter = intact * Math.pow(mb * minor / intact, a);
        // k = dσ₁/dσ₃ fixes where on a circle the envelope touches it.
        double gain = a * diameter / minor;
        double k = 1 + gain;
        double rate = (a - 1) * gain / minor;
        double root = Math.sqrt(k);
        double pace = 1 + (gain - diameter * rate / (k + 1)) / (k + 1);
        return new Point(
                minor + diameter / (k + 1),
                pace,
                diameter * root / (k + 1),
                gain / (2 * root),
                (k + 1) * rate / (4 * k * root * pace));
    }

    @Override
    public double tip() {
        return s * intact / mb;
    }

    /** The rock mass's unconfined strength. */
    @Override
    public double unit() {
        return intact * Math.pow(s, a);
    }

    @Override
    public double finalSlope() {
        return 0;
    }
}
