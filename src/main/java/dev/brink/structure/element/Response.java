package dev.brink.structure.element;

/**
 * An element's force and tangent, in global axes.
 *
 * @param stiffness the symmetric part of the tangent, by rows. The rest is −½ spin(m) on the rotations of each node,
 *     where m is the moment in {@code force}, for any element with an energy
 */
public record Response(double[] force, double[] stiffness) {}
