package dev.brink.reliability;

import dev.brink.numeric.Vectors;

/**
 * The point of a limit state that is nearest to the origin of standard normal space.
 *
 * @param beta its distance; negative where the origin fails
 * @param alpha the unit normal there, towards failure
 * @param slope the length of the gradient there
 */
public record DesignPoint(double beta, double[] alpha, double slope) {
    public double[] u() {
        return Vectors.times(beta, alpha);
    }

    /** The first-order probability of failure. */
    public double probability() {
        return Gauss.cdf(-beta);
    }
}
