package dev.brink.structure.fabric;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;

/**
 * Orthotropic fabric that wrinkles instead of taking compression. Vectors are (warp, fill, shear), with the engineering
 * shear strain.
 *
 * <p>By tension-field theory, the stress S is the positive semidefinite one that maximises S·E − ½ SᵀCS, for the
 * compliance C. Where that is not the elastic one, it is a tension s in one direction: S = s·a(θ).
 */
public final class Weave {
    private static final int DIRECTIONS = 32;

    private final Mat3 compliance;
    private final Mat3 stiffness;

    /** How the fabric carries its strain. */
    public enum Regime {
        TAUT,
        WRINKLED,
        SLACK
    }

    /** A stress with its derivative by the strain. */
    public record Stress(Vec3 value, Mat3 tangent, Regime regime) {}

    /**
     * From stiffnesses per length.
     *
     * @param poissonsRatio the fill's contraction over the warp's stretch, when the warp alone is pulled
     */
    public Weave(double warp, double fill, double poissonsRatio, double shear) {
        compliance = new Mat3(
                new Vec3(1, -poissonsRatio, 0).times(1 / warp),
                new Vec3(-poissonsRatio / warp, 1 / fill, 0),
                Vec3.Z.times(1 / shear));
        double coupled = 1 - poissonsRatio * poissonsRatio * fill / warp;
        stiffness = new Mat3(
                new Vec3(warp, poissonsRatio * fill, 0).times(1 / coupled),
                new Vec3(poissonsRatio * fill, fill, 0).times(1 / coupled),
                Vec3.Z.times(shear));
    }

    Mat3 stiffness() {
        return stiffness;
    }

    /** The stress after a strain from a state of prestress. */
    public Stress stress(Vec3 prestress, Vec3 strain) {
        Vec3 elastic = prestress.plus(stiffness.times(strain));
        PlaneTensor trial = new PlaneTensor(elastic.x(), elastic.y(), elastic.z());
        if (trial.mean() >= trial.radius()) {
            return new Stress(elastic, stiffness, Regime.TAUT);
        }
        Vec3 total = strain.plus(compliance.times(prestress));
        if (total.x() + total.y() + Math.hypot(total.x() - total.y(), total.z()) <= 0) {
            return new Stress(Vec3.ZERO, Mat3.diagonal(Vec3.ZERO), Regime.SLACK);
        }
        return wrinkled(total, wrinkleAngle(total));
    }

    /** The minor principal stress if it could not wrinkle. Unlike the true one it goes on below 0, so it has a slope. */
    double tautness(Vec3 prestress, Vec3 strain) {
        Vec3 elastic = prestress.plus(stiffness.times(strain));
        PlaneTensor trial = new PlaneTensor(elastic.x(), elastic.y(), elastic.z());
        return trial.mean() - trial.radius();
    }

    private Stress wrinkled(Vec3 strain, double angle) {
        Vec3 a = along(angle);
        Vec3 turn = turning(angle);
        double tension = Math.max(0, a.dot(strain) / a.dot(compliance.times(a)));
        double wrinkling =
                along(angle + Math.PI / 2).dot(strain.minus(compliance.times(a).times(tension)));

        // The tangent is P H⁻¹ Pᵀ for P = [a, a′], where H is the Hessian in s and s·θ; here multiplied out by s.
        double h11 = a.dot(compliance.times(a));
        double h12 = a.dot(compliance.times(turn));
        Vec3 fresh = turn.minus(a.times(h12 / h11));
        double h22 = tension * fresh.dot(compliance.times(fresh)) - 2 * Math.min(0, wrinkling);
        Mat3 tangent =
                Mat3.outer(a, a).times(1 / h11).plus(Mat3.outer(fresh, fresh).times(h22 > 0 ? tension / h22 : 0));
        return new Stress(a.times(tension), tangent, Regime.WRINKLED);
    }

    /** The direction that stores the most energy: the best of a few, then bisection on the slope. */
    private double wrinkleAngle(Vec3 strain) {
        double longest = Math.atan2(strain.z(), strain.x() - strain.y()) / 2;
        double step = Math.PI / DIRECTIONS;
        double best = longest;
        for (int i = 1; i < DIRECTIONS; i++) {
            best = merit(strain, longest + i * step) > merit(strain, best) ? longest + i * step : best;
        }
        for (; step > 1e-13; step /= 2) {
            Vec3 a = along(best);
            Vec3 ca = compliance.times(a);
            best += Math.copySign(
                    step / 2, turning(best).dot(strain.times(a.dot(ca)).minus(ca.times(a.dot(strain)))));
        }
        return best;
    }

    private double merit(Vec3 strain, double angle) {
        Vec3 a = along(angle);
        return a.dot(strain) / Math.sqrt(a.dot(compliance.times(a)));
    }

    /** A unit tension at an angle to the warp. */
    private static Vec3 along(double angle) {
        double cos = Math.cos(2 * angle);
        return new Vec3(1 + cos, 1 - cos, Math.sin(2 * angle)).times(0.5);
    }

    /** The derivative of {@link #along}. */
    private static Vec3 turning(double angle) {
        double sin = Math.sin(2 * angle);
        return new Vec3(-sin, sin, Math.cos(2 * angle));
    }
}
