package dev.brink.ground.bound;

import dev.brink.ground.field.StressField;

/**
 * Checked stresses that carry the loads at a multiplier: the lower bound, or the upper where it is minimised.
 *
 * @param closenessToYield at each corner of each cell in turn, the radius of Mohr's circle over the largest bearable
 */
public record SafeState(double multiplier, StressField stresses, double[] closenessToYield) {}
