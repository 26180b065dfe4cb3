package dev.brink.optimize;

/**
 * When to stop. Both tolerances are relative, and apply to the equilibrated problem.
 *
 * @param feasibility the largest residual of a constraint, primal or dual
 * @param gap the largest difference between the objective and its dual bound
 */
public record Settings(double feasibility, double gap, int maxIterations) {
    public static final Settings DEFAULT = new Settings(1e-8, 1e-6, 150);

    public Settings {
        if (!(feasibility > 0 && gap > 0 && maxIterations >= 0)) {
            throw new IllegalArgumentException("tolerances must be positive, and the iterations not negative");
        }
    }

    public Settings withFeasibility(double tolerance) {
        return new Settings(tolerance, gap, maxIterations);
    }

    public Settings withGap(double tolerance) {
        return new Settings(feasibility, tolerance, maxIterations);
    }

    public Settings withMaxIterations(int count) {
        return new Settings(feasibility, gap, count);
    }
}
