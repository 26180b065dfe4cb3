package dev.brink.ground.strength;

import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.SmoothFunction;

/**
 * A criterion whose cones are stated to the optimiser as smooth functions, each with a hyperbola for its apex. The
 * closed forms stay exact. So safe stresses lie inside the exact surface, and a mechanism, though it is found on the
 * smooth surface, dissipates what the exact one says: the two have the same flow rule.
 */
public record Smoothed(Criterion exact, Smoothing smoothing) implements Criterion {
    public Smoothed(Criterion exact, double kappa) {
        this(exact, Smoothing.USUAL.withKappa(kappa));
    }

    @Override
    public void limitStress(Constraints constraints, Vec3 at, Affine mean, Affine halfDifference, Affine shear) {
        exact.limitStress(rounding(constraints, at), at, mean, halfDifference, shear);
    }

    @Override
    public void limitRoundStress(
            Constraints constraints, Vec3 at, Affine mean, Affine halfDifference, Affine shear, Affine hoop) {
        if (exact instanceof MohrCoulomb pyramid) {
            pyramid.limitSmoothly(constraints, smoothing, at, mean, halfDifference, shear, hoop);
        } else {
            exact.limitRoundStress(constraints, at, mean, halfDifference, shear, hoop);
        }
    }

    @Override
    public void limitTraction(Constraints constraints, Vec3 at, Affine normal, Affine shear) {
        exact.limitTraction(rounding(constraints, at), at, normal, shear);
    }

    @Override
    public double largestRadius(Vec3 at, double mean) {
        return exact.largestRadius(at, mean);
    }

    @Override
    public double largestShear(Vec3 at, double normal) {
        return exact.largestShear(at, normal);
    }

    @Override
    public double dissipation(Vec3 at, PlaneTensor strainRate) {
        return exact.dissipation(at, strainRate);
    }

    @Override
    public double flowError(PlaneTensor strainRate) {
        return exact.flowError(strainRate);
    }

    @Override
    public Criterion reduced(double factor) {
        return new Smoothed(exact.reduced(factor), smoothing);
    }

    @Override
    public Criterion withoutCohesion() {
        return exact.withoutCohesion();
    }

    @Override
    public double cohesion(Vec3 at) {
        return exact.cohesion(at);
    }

    /** Without friction there is no apex. */
    private Constraints rounding(Constraints target, Vec3 at) {
        return new Rounding(
                target, exact.withoutCohesion().largestRadius(at, -1) > 0 ? smoothing.kappa() : 0, exact.cohesion(at));
    }

    private record Rounding(Constraints target, double kappa, double cohesion) implements Constraints {
        @Override
        public Affine unknown() {
            return target.unknown();
        }

        /** With fewer than two components, a cone is one or two linear limits and has nothing to round. */
        @Override
        public void normAtMost(Affine bound, Affine... components) {
            if (components.length != 2) {
                target.normAtMost(bound, components);
                return;
            }
            double unit = Math.max(0, Math.min(cohesion, bound.constantTerm()));
            Affine loss = Affine.constant(unit).add(-1, bound);
            target.smooth(CircleLimit.hyperbola(kappa), unit, loss, components[0], components[1]);
        }

        @Override
        public void smooth(SmoothFunction f, double unit, Affine... arguments) {
            target.smooth(f, unit, arguments);
        }
    }
}
