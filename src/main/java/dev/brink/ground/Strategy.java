package dev.brink.ground;

import dev.brink.ground.adapt.Indicator;
import dev.brink.ground.adapt.Marking;
import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.mesh.refine.Scheme;

/** How the bounds are found and the mesh is refined. */
public record Strategy(
        StressElement stresses, VelocityElement velocities, Indicator indicator, Marking marking, Scheme scheme) {
    public static final Strategy DEFAULT = new Strategy(
            StressElement.CUBIC,
            VelocityElement.CUBIC_DISCONTINUOUS,
            Indicator.GAP,
            new Marking.FractionOfTotal(0.8),
            Scheme.LONGEST_EDGE);

    public Strategy with(StressElement forStresses, VelocityElement forVelocities) {
        return new Strategy(forStresses, forVelocities, indicator, marking, scheme);
    }

    public Strategy with(Indicator other) {
        return new Strategy(stresses, velocities, other, marking, scheme);
    }

    public Strategy with(Marking other) {
        return new Strategy(stresses, velocities, indicator, other, scheme);
    }

    public Strategy with(Scheme other) {
        return new Strategy(stresses, velocities, indicator, marking, other);
    }
}
