package dev.brink.ground.strength;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;

/** Mohr-Coulomb's criterion, and Tresca's where there is no friction, with an optional cut-off in tension. */
public final class MohrCoulomb implements Criterion {
    private final Linear cohesion;
    private final double friction;
    private final double tension;
    private final double sin;

    private final double cos;

    /**
     * Takes the angle of friction in radians, and the largest principal stress allowed, which is infinite where there
     * is no cut-off.
     */
    public MohrCoulomb(Linear cohesion, double friction, double tension) {
        if (!(friction >= 0 && friction < Math.PI / 2)) {
            throw new IllegalArgumentException("the friction angle must be at least 0° and below 90°, not "
                    + Numbers.format(Math.toDegrees(friction)) + "°");
        }
        if (!(tension >= 0)) {
            throw new IllegalArgumentException(
                    "the tensile strength must be 0 or more, not " + Numbers.format(tension));
        }
        this.cohesion = cohesion;
        this.friction = friction;
        this.tension = tension;
        sin = Math.sin(friction);
        cos = Math.cos(friction);
    }

    /** Of uniform cohesion and with no cut-off. The angle is in degrees. */
    public static MohrCoulomb of(double cohesion, double frictionDegrees) {
        return new MohrCoulomb(Linear.constant(cohesion), Math.toRadians(frictionDegrees), Double.POSITIVE_INFINITY);
    }

    public MohrCoulomb withCohesion(Linear other) {
        return new MohrCoulomb(other, friction, tension);
    }

    public MohrCoulomb withCutOff(double tensileStrength) {
        return new MohrCoulomb(cohesion, friction, tensileStrength);
    }

    /** With c and tan φ each divided by a factor of its own. */
    public MohrCoulomb reduced(double onCohesion, double onFriction) {
        if (!(onCohesion > 0 && onFriction > 0)) {
            throw new IllegalArgumentException("a factor on strength must be positive");
        }
        return new MohrCoulomb(cohesion.times(1 / onCohesion), Math.atan2(sin, onFriction * cos), tension);
    }

    @Override
    public MohrCoulomb reduced(double factor) {
        return reduced(factor, factor);
    }

    @Override
    public void limitStress(Constraints constraints, Vec3 at, Affine mean, Affine halfDifference, Affine shear) {
        constraints.normAtMost(Affine.constant(cohesion.at(at) * cos).add(-sin, mean), halfDifference, shear);
        if (isCutOff(at)) {
            constraints.normAtMost(Affine.constant(tension).add(-1, mean), halfDifference, shear);
        }
    }

    /** One cone for each pair of principal stresses that can be the extreme ones. */
    @Override
    public void limitRoundStress(
            Constraints constraints, Vec3 at, Affine mean, Affine halfDifference, Affine shear, Affine hoop) {
        limitStress(constraints, at, mean, halfDifference, shear);
        double strength = 2 * cohesion.at(at) * cos;
        double ratio = (1 - sin) / (1 + sin);
        constraints.normAtMost(
                Affine.constant(strength / (1 + sin)).add(ratio, hoop).add(-1, mean), halfDifference, shear);
        constraints.normAtMost(
                Affine.constant(strength / (1 - sin)).add(-1 / ratio, hoop).add(1, mean), halfDifference, shear);
        if (isCutOff(at)) {
            constraints.normAtMost(Affine.constant(tension).add(-1, hoop));
        }
    }

    /** The same within rounded corners and apex. A cut-off stays sharp. */
    void limitSmoothly(
            Constraints constraints,
            Smoothing smoothing,
            Vec3 at,
            Affine mean,
            Affine halfDifference,
            Affine shear,
            Affine hoop) {
        constraints.smooth(
                new SmoothedMohrCoulomb(friction, smoothing.kappa(), smoothing.transition()),
                cohesion.at(at),
                new Affine().add(1, mean).add(1, halfDifference),
                new Affine().add(1, mean).add(-1, halfDifference),
                hoop,
                shear);
        if (isCutOff(at)) {
            constraints.normAtMost(Affine.constant(tension).add(-1, mean), halfDifference, shear);
            constraints.normAtMost(Affine.constant(tension).add(-1, hoop));
        }
    }

    @Override
    public void limitTraction(Constraints constraints, Vec3 at, Affine normal, Affine shear) {
        if (isCutOff(at)) {
            Criterion.super.limitTraction(constraints, at, normal, shear);
        } else {
            constraints.normAtMost(Affine.constant(cohesion.at(at)).add(-sin / cos, normal), shear);
        }
    }

    @Override
    public double largestRadius(Vec3 at, double mean) {
        return Math.min(cohesion.at(at) * cos - mean * sin, tension - mean);
    }

    @Override
    public double largestShear(Vec3 at, double normal) {
        if (isCutOff(at)) {
            // Past the point where it touches Coulomb's line, the envelope follows the circle at the rim.
            double radius = tension - rim(at);
            double offset = normal - rim(at);
            if (offset > radius * sin) {
                return Math.sqrt(Math.max(0, radius * radius - offset * offset));
            }
        }
        return Math.max(0, cohesion.at(at) - normal * sin / cos);
    }

    @Override
    public double dissipation(Vec3 at, PlaneTensor strainRate) {
        double distortion = 2 * strainRate.radius();
        double surplusDilation = Math.max(0, 2 * strainRate.mean() - sin * distortion);
        double c = cohesion.at(at);
        if (!isCutOff(at)) {
            return c * cos * distortion + (sin > 0 ? c * cos / sin * surplusDilation : 0);
        }
        // The most power is done at the tip of the cut-off, or on the rim where it meets the cone.
        return Math.max(
                tension * (sin * distortion + surplusDilation), c * cos * distortion + rim(at) * surplusDilation);
    }

    @Override
    public double flowError(PlaneTensor strainRate) {
        double shortfall = 2 * (sin * strainRate.radius() - strainRate.mean());
        return sin > 0 || Double.isFinite(tension) ? Math.max(0, shortfall) : Math.abs(shortfall);
    }

    @Override
    public Criterion withoutCohesion() {
        return new MohrCoulomb(Linear.ZERO, friction, Double.isFinite(tension) ? 0 : tension);
    }

    @Override
    public double cohesion(Vec3 at) {
        return cohesion.at(at);
    }

    /** The mean stress at which the cut-off meets the cone. */
    private double rim(Vec3 at) {
        return (tension - cohesion.at(at) * cos) / (1 - sin);
    }

    /** Whether the cut-off comes before the cone's own apex. */
    private boolean isCutOff(Vec3 at) {
        return Double.isFinite(tension) && (sin == 0 || tension * sin < cohesion.at(at) * cos);
    }
}
