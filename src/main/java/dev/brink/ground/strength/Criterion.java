package dev.brink.ground.strength;

import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;

/**
 * The stresses that a soil can bear in plane strain, and its associated flow. The set must be convex in stress and
 * position together, as it is when strength changes linearly from place to place.
 *
 * <p>It is stated twice: as constraints for the optimiser, and in closed form for the checker.
 */
public interface Criterion {
    /** Requires that a stress be bearable, given as the centre of Mohr's circle, (σxx − σyy)/2 and σxy. */
    void limitStress(Constraints constraints, Vec3 at, Affine mean, Affine halfDifference, Affine shear);

    /**
     * The same with a third principal stress, across the plane. All three of Mohr's circles must be bearable, and they
     * are if one that encloses them is.
     */
    default void limitRoundStress(
            Constraints constraints, Vec3 at, Affine mean, Affine halfDifference, Affine shear, Affine hoop) {
        Affine centre = constraints.unknown();
        Affine radius = constraints.unknown();
        for (int side = -1; side <= 1; side += 2) {
            constraints.normAtMost(
                    new Affine().add(1, radius).add(side, centre).add(-side, mean), halfDifference, shear);
        }
        constraints.normAtMost(radius, new Affine().add(1, hoop).add(-1, centre));
        limitStress(constraints, at, centre, radius, new Affine());
    }

    /** This criterion with none of its corners rounded. */
    default Criterion exact() {
        return this;
    }

    /** Requires that some bearable stress have this traction on a plane. */
    default void limitTraction(Constraints constraints, Vec3 at, Affine normal, Affine shear) {
        Affine halfDifference = constraints.unknown();
        limitStress(constraints, at, new Affine().add(1, normal).add(-1, halfDifference), halfDifference, shear);
    }

    /** The radius of the largest bearable Mohr's circle about a mean stress; negative past the tensile strength. */
    double largestRadius(Vec3 at, double mean);

    /** The largest bearable shear stress on a plane under a normal stress; zero past the tensile strength. */
    double largestShear(Vec3 at, double normal);

    /** The most power per volume that a bearable stress does on a strain rate that obeys the flow rule. */
    double dissipation(Vec3 at, PlaneTensor strainRate);

    /** By how much a rate of dilation misses the nearest that the flow rule allows. */
    double flowError(PlaneTensor strainRate);

    /**
     * The same soil with the shear stress of its Mohr envelope divided by a positive factor, which may be below one. A
     * cut-off in tension stays where it is.
     */
    Criterion reduced(double factor);

    /** The stresses of which any multiple can be added to a bearable one. */
    Criterion withoutCohesion();

    /**
     * The shear strength under no normal stress, leaving aside any cut-off. Where it is zero, only a stress of zero can
     * leave a plane free of traction.
     */
    double cohesion(Vec3 at);
}
