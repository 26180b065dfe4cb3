package dev.brink.optimize;

/** How an optimisation ended. One that is cancelled throws {@link dev.brink.numeric.CancelledException} instead. */
public enum Outcome {
    /** The solution meets the tolerances. */
    SOLVED,

    /** Progress ended within a hundred times the tolerances. {@link Solution#accuracy()} says how close. */
    NEARLY_SOLVED,

    /** No point meets the constraints. The multipliers prove it: they sum the constraints to 0 ≥ 1. */
    INFEASIBLE,

    /** There are feasible points, and the objective has no limit. The variables hold a ray along which it improves by one for each unit. */
    UNBOUNDED,

    /** Progress or the iterations ended far from any of these. The values are the best found, and prove nothing. */
    STALLED;

    public boolean hasOptimum() {
        return this == SOLVED || this == NEARLY_SOLVED;
    }
}
