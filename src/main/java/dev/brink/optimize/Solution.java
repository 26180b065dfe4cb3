package dev.brink.optimize;

import java.util.Arrays;

/**
 * What the optimiser found. Look at the {@link #outcome()} first.
 *
 * <p>Write the objective that is minimised as f, or one that is maximised as −f. At the optimum, the gradient of f is
 * the sum of the gradients of all constraints' expressions, each times its multiplier.
 */
public final class Solution {
    private final ConicProblem problem;
    private final Outcome outcome;
    private final int iterations;
    private final Accuracy accuracy;
    private final double[] x;
    private final double[] y;
    private final double[] z;

    Solution(
            ConicProblem problem,
            Outcome outcome,
            int iterations,
            Accuracy accuracy,
            Equilibration units,
            Point point) {
        this.problem = problem;
        this.outcome = outcome;
        this.iterations = iterations;
        this.accuracy = accuracy;
        x = units.variables(point);
        y = units.equalityMultipliers(point);
        z = units.coneMultipliers(point);
        if (outcome == Outcome.UNBOUNDED) {
            Vectors.set(-1 / Vectors.dot(problem.c, x), x, x);
        } else if (outcome == Outcome.INFEASIBLE) {
            double factor = 1 / problem.dualValue(y, z);
            Vectors.set(factor, y, y);
            Vectors.set(factor, z, z);
        }
    }

    public Outcome outcome() {
        return outcome;
    }

    public int iterations() {
        return iterations;
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    /** The optimum, or NaN where the outcome has none. */
    public double objective() {
        return outcome.hasOptimum() ? problem.sense * Vectors.dot(problem.c, x) + problem.offset : Double.NaN;
    }

    /** The value that the multipliers show no point can better, or NaN where the outcome has no optimum. */
    public double dualObjective() {
        return outcome.hasOptimum() ? problem.sense * problem.dualValue(y, z) + problem.offset : Double.NaN;
    }

    public double value(int variable) {
        return x[variable];
    }

    public double value(Affine expression) {
        return expression.valueAt(x);
    }

    public double[] values() {
        return x.clone();
    }

    /** The rate at which the optimum improves as the equality's constant grows. */
    public double equalityMultiplier(int equality) {
        return y[equality];
    }

    /** The same for each row of a cone. Together they lie in the dual cone. */
    public double[] coneMultipliers(int cone) {
        return Arrays.copyOfRange(z, problem.cones.start(cone), problem.cones.start(cone + 1));
    }
}
