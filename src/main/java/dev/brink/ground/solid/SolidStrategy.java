package dev.brink.ground.solid;

import dev.brink.ground.adapt.Marking;
import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;

/** How the bounds are found on tetrahedra, and which of them are split. */
public record SolidStrategy(StressElement stresses, VelocityElement velocities, Marking marking) {
    public static final SolidStrategy DEFAULT = new SolidStrategy(
            StressElement.CUBIC, VelocityElement.CUBIC_DISCONTINUOUS, new Marking.FractionOfTotal(0.5));
}
