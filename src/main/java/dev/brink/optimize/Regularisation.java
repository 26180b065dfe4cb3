package dev.brink.optimize;

/**
 * The small shifts of the diagonal that keep the Newton system solvable, and how they adapt.
 *
 * <p>The shift δ of H leaves an error δΔx in the dual equations. Rounding leaves one in the primal equations that grows
 * as 1/δ. Which matters more differs from one problem to the next, so δ is steered to balance the two.
 */
final class Regularisation {
    private static final double RELATIVE = 2e-14;
    private static final double DUAL = 1e-14;
    private static final double DUAL_PIVOT = 1e-9;
    private static final double FIRST_PRIMAL = 1e-7;
    private static final double LEAST_PRIMAL = 1e-13;
    private static final double MOST_PRIMAL = 1e-4;
    private static final double FASTEST_CHANGE = 10;
    private static final double BOOST = 4;
    private static final double MAX_BOOST = 1000;

    /** Errors below this share of what is allowed need no balancing. */
    private static final double NEGLIGIBLE = 0.03;

    private double primal = FIRST_PRIMAL;
    private double boost = 1;
    private double stiffness = 1;

    /** Finds the size that H would have if nothing were near a boundary: that of z over that of s. */
    void measure(Point point) {
        stiffness = point.s.length == 0 ? 1 : Math.sqrt(Vectors.dot(point.z, point.z) / Vectors.dot(point.s, point.s));
    }

    /** δ */
    double primal() {
        return boost * primal * stiffness;
    }

    /** Keeps the multipliers of redundant equalities from drifting. It is larger where it must serve as the pivot. */
    double dual(boolean mayLackPivot) {
        return boost * (mayLackPivot ? DUAL_PIVOT : DUAL) / stiffness;
    }

    /** In proportion to the diagonal. It just outweighs rounding, and so gives redundant equalities a pivot. */
    double relative() {
        return boost * RELATIVE;
    }

    /** Raises all shifts after a failed factorisation, and says whether there was room to. */
    boolean boost() {
        if (boost >= MAX_BOOST) {
            return false;
        }
        boost *= BOOST;
        return true;
    }

    /** Takes both errors as shares of what is allowed. */
    void balance(double primalError, double dualError) {
        double change = Math.sqrt((primalError + NEGLIGIBLE) / (dualError + NEGLIGIBLE));
        primal = clamp(primal * clamp(change, 1 / FASTEST_CHANGE, FASTEST_CHANGE), LEAST_PRIMAL, MOST_PRIMAL);
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
