package dev.brink.structure.shell;

import dev.brink.numeric.PlaneTensor;

/**
 * The state of the material at one point of a wall.
 *
 * @param plasticStrain the equivalent plastic strain
 */
public record Fibre(PlaneTensor stress, double plasticStrain) {}
