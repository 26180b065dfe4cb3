package dev.brink.optimize;

/**
 * A convex function of a few variables with two continuous derivatives, for a constraint f(x) ≤ 0. Derivatives are
 * asked for only where it is negative, and from several threads at once.
 *
 * <p>Of the many functions that describe one set, a quadratic one serves best and one with a crease inside the set
 * worst: write (x² + y²)/z − z, and not √(x² + y²) − z.
 */
public interface SmoothFunction {
    /** A point well inside the set, of about the size of one. Its length is the number of variables. */
    double[] inside();

    /** May be infinite outside the set. */
    double value(double[] x);

    /** Writes the gradient, and the whole Hessian by rows. */
    void differentiate(double[] x, double[] gradient, double[] hessian);
}
