package dev.brink.ground.solid;

import dev.brink.ground.adapt.Marking;
import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;

/** How the bounds are found on tetrahedra, and which of them are split. */
public record SolidStrategy(StressElement stresses, VelocityElement velocities, Marking marking) {
    private static final int MOST_CUBIC_CELLS = 1500;
    private static final int MOST_QUADRATIC_CELLS = 6000;

    /** High degrees close the gap soonest, but a first mesh that is already fine leaves no memory for them. */
    public static SolidStrategy usualFor(int cellCount) {
        Marking half = new Marking.FractionOfTotal(0.5);
        if (cellCount <= MOST_CUBIC_CELLS) {
            return new SolidStrategy(StressElement.CUBIC, VelocityElement.CUBIC_DISCONTINUOUS, half);
        }
        return cellCount <= MOST_QUADRATIC_CELLS
                ? new SolidStrategy(StressElement.QUADRATIC, VelocityElement.QUADRATIC_DISCONTINUOUS, half)
                : new SolidStrategy(StressElement.LINEAR, VelocityElement.QUADRATIC, half);
    }
}
