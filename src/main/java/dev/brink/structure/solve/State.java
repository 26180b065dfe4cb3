package dev.brink.structure.solve;

import dev.brink.structure.element.Configuration;
import dev.brink.structure.system.Balance;

/**
 * A structure in equilibrium.
 *
 * @param lambda the factor on its loads and prescribed motions
 */
public record State(Configuration configuration, double lambda, Balance balance) {}
