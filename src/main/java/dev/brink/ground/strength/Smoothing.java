package dev.brink.ground.strength;

import dev.brink.numeric.Numbers;

/**
 * How the creases of a yield surface are rounded.
 *
 * @param kappa the share of its distance from the origin by which an apex is drawn in
 * @param transition the Lode angle θT, in radians, beyond which a corner is rounded. Plane strain meets no corner.
 */
public record Smoothing(double kappa, double transition) {
    public static final Smoothing USUAL = new Smoothing(0.05, Math.toRadians(29.5));

    public Smoothing {
        if (!(kappa >= 0 && kappa < 1)) {
            throw new IllegalArgumentException("κ must be at least 0 and below 1, not " + Numbers.format(kappa));
        }
    }

    public Smoothing withKappa(double other) {
        return new Smoothing(other, transition);
    }
}
