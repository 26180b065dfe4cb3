package dev.brink.ground.bound;

import dev.brink.ground.field.StressField;
import dev.brink.ground.strength.Criterion;
import java.util.List;

/**
 * Checked stresses that carry the loads at a multiplier: the lower bound, or the upper where it is minimised.
 *
 * @param closenessToYield at each corner of each cell in turn, the radius of Mohr's circle over the largest bearable
 * @param strengths what the stresses of each cell were held to, after every factor
 */
public record SafeState(
        double multiplier, StressField stresses, double[] closenessToYield, List<Criterion> strengths) {}
