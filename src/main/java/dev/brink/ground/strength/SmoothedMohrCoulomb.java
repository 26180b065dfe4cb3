package dev.brink.ground.strength;

import dev.brink.optimize.SmoothFunction;

/**
 * Mohr-Coulomb's or Tresca's surface in three dimensions, with a hyperbolic apex and rounded corners:
 * √(J₂k² + (κ c cos φ)²) ≤ c cos φ − σm sin φ. It lies inside the exact surface, so stresses that it admits prove a lower
 * bound. The function is infinite outside it.
 *
 * <p>It is a function of σr, σz, σθ and τrz, in that order, each over the cohesion. So one call requires it:
 * {@code builder.requireSmooth(surface, c, radial, vertical, hoop, shear)}, where c may be zero.
 */
public final class SmoothedMohrCoulomb implements SmoothFunction {
    private final double sin;
    private final double cos;
    private final double apex;
    private final RoundedHexagon section;

    /**
     * Takes angles in radians.
     *
     * @param kappa the share of c cot φ by which the apex is drawn in. Tresca's surface has none to round.
     * @param transition θT, the Lode angle beyond which a corner is rounded
     */
    public SmoothedMohrCoulomb(double friction, double kappa, double transition) {
        if (!(friction >= 0 && friction < Math.PI / 2 && kappa >= 0 && kappa < 1)) {
            throw new IllegalArgumentException("φ must be at least 0° and below 90°, and κ at least 0 and below 1");
        }
        sin = Math.sin(friction);
        cos = Math.cos(friction);
        apex = friction > 0 ? kappa * cos : 0;
        section = new RoundedHexagon(sin, transition);
    }

    @Override
    public double[] inside() {
        return new double[4];
    }

    @Override
    public double value(double[] x) {
        return at(Jet.plain(x[0]), Jet.plain(x[1]), Jet.plain(x[2]), Jet.plain(x[3])).value;
    }

    @Override
    public void differentiate(double[] x, double[] gradient, double[] hessian) {
        at(Jet.variable(x, 0), Jet.variable(x, 1), Jet.variable(x, 2), Jet.variable(x, 3))
                .write(gradient, hessian);
    }

    /**
     * The slack of the rounded surface has creases that run inwards from its corners, and Newton's method zigzags across
     * them. Its harmonic sum with the slacks of the six exact faces has the same zeros, and is the rounder the deeper.
     */
    private Jet at(Jet radial, Jet vertical, Jet hoop, Jet shear) {
        Jet inPlane = radial.plus(1, vertical);
        Jet room = inPlane.plus(1, hoop).times(-sin / 3).plus(cos);
        Jet circle = shear.squared().plus(0.25, radial.plus(-1, vertical).squared());
        Jet offset = hoop.plus(-0.5, inPlane);
        Jet j2 = circle.plus(1.0 / 3, offset.squared());
        Jet lode = offset.times(circle.plus(-1.0 / 9, offset.squared())).times(Math.sqrt(3));
        Jet slack =
                room.plus(-1, section.squaredRadius(j2, lode).plus(apex * apex).times(room.inverse()));
        Jet sides = section.nearnessOfSides(room, j2, lode);
        return room.value > 0 && slack.value > 0 && sides.value > 0
                ? sides.plus(1, slack.inverse()).inverse().times(-1)
                : Jet.plain(Double.POSITIVE_INFINITY);
    }
}
