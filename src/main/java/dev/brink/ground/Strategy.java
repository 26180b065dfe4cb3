package dev.brink.ground;

import dev.brink.ground.adapt.Indicator;
import dev.brink.ground.adapt.Marking;
import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.ground.strength.Criterion;
import dev.brink.ground.strength.Smoothed;
import dev.brink.ground.strength.Smoothing;
import dev.brink.mesh.refine.Scheme;
import java.util.Optional;

/**
 * How the bounds are found and the mesh is refined.
 *
 * @param smoothing if present, cones are solved as smooth functions
 */
public record Strategy(
        StressElement stresses,
        VelocityElement velocities,
        Indicator indicator,
        Marking marking,
        Scheme scheme,
        Optional<Smoothing> smoothing) {
    public static final Strategy DEFAULT = new Strategy(
            StressElement.CUBIC,
            VelocityElement.CUBIC_DISCONTINUOUS,
            Indicator.GAP,
            new Marking.FractionOfTotal(0.8),
            Scheme.LONGEST_EDGE,
            Optional.empty());

    public Strategy with(StressElement forStresses, VelocityElement forVelocities) {
        return new Strategy(forStresses, forVelocities, indicator, marking, scheme, smoothing);
    }

    public Strategy with(Indicator other) {
        return new Strategy(stresses, velocities, other, marking, scheme, smoothing);
    }

    public Strategy with(Marking other) {
        return new Strategy(stresses, velocities, indicator, other, scheme, smoothing);
    }

    public Strategy with(Scheme other) {
        return new Strategy(stresses, velocities, indicator, marking, other, smoothing);
    }

    public Strategy with(Smoothing other) {
        return new Strategy(stresses, velocities, indicator, marking, scheme, Optional.of(other));
    }

    /** A criterion as the optimiser is to be told of it. */
    public Criterion stated(Criterion strength) {
        return smoothing.isPresent() ? new Smoothed(strength, smoothing.get()) : strength;
    }
}
