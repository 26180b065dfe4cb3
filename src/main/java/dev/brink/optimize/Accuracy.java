package dev.brink.optimize;

/**
 * The relative errors of a point, as {@link Settings} limits them.
 *
 * @param primal the largest residual of a constraint
 * @param dual the largest residual of the multipliers' equations
 * @param gap the difference between the objective and its dual bound
 */
public record Accuracy(double primal, double dual, double gap) {
    /** The worst error as a multiple of its tolerance. */
    double excess(Settings settings) {
        return Math.max(Math.max(primal, dual) / settings.feasibility(), gap / settings.gap());
    }
}
