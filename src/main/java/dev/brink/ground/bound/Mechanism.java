package dev.brink.ground.bound;

import dev.brink.ground.field.VelocityField;

/**
 * Checked velocities on which the loads outdo the soil past a multiplier: the upper bound, or the lower where it is
 * minimised. They are scaled so that the multiplied loads, at a multiplier of one, do a unit of power.
 *
 * @param multiplier infinite where the fixed loads drive a mechanism on which the multiplied ones do nothing
 * @param dissipation the power dissipated in each cell, with its share of the slip on its edges
 * @param shearing the same for the rate of shear strain, which shows slip lines also where there is no cohesion
 */
public record Mechanism(double multiplier, VelocityField velocities, double[] dissipation, double[] shearing) {}
