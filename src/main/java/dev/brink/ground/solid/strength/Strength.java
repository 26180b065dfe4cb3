package dev.brink.ground.solid.strength;

import dev.brink.numeric.Tensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.ConicProblem;
import java.util.Optional;

/**
 * The stresses that a soil can bear in space, and its associated flow. It is stated twice: as cones for the optimiser,
 * and in closed form for the checker. Its cohesion may change linearly from place to place.
 */
public sealed interface Strength permits Pyramid, DruckerPrager {
    /** Coulomb's line: a plane bears a shear stress of the cohesion less the slope times its normal stress. */
    record Envelope(double cohesion, double slope) {}

    /** Requires that a stress be bearable. Returns a cone whose multiplier measures the plastic flow. */
    int limit(ConicProblem.Builder builder, Vec3 at, StressUnknowns stress);

    /** The tractions of all bearable stresses, where a straight line bounds them. */
    Optional<Envelope> envelope(Vec3 at);

    /** The shear stress by which the criterion goes. */
    double shear(Tensor stress);

    /** The most that {@link #shear} may be under the pressure of this stress; negative past the tensile strength. */
    double bearableShear(Vec3 at, Tensor stress);

    /** The largest bearable shear stress on a plane under a normal stress; zero past the tensile strength. */
    double largestShear(Vec3 at, double normal);

    /** The most power per volume that a bearable stress does on a strain rate that obeys the flow rule. */
    double dissipation(Vec3 at, Tensor strainRate);

    /** By how much a rate of dilation misses the nearest that the flow rule allows. */
    double flowError(Tensor strainRate);

    /** The strength in shear under no pressure, leaving aside any cut-off. */
    double cohesion(Vec3 at);

    /** The stresses of which any multiple can be added to a bearable one. */
    Strength withoutCohesion();

    /** With c and tan φ divided by a positive factor. */
    Strength reduced(double factor);
}
