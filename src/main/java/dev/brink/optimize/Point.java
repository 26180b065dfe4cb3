package dev.brink.optimize;

/**
 * An iterate of the homogeneous embedding, or a direction from one. The problem's own variables are x/τ, the cones'
 * values s/τ, and the multipliers y/τ and z/τ.
 */
final class Point {

    final double[] x;
    final double[] y;
    final double[] s;
    final double[] z;

    /** Ts and T⁻ᵀz in the iterate's {@link Scaling}. For the iterate itself, both are λ. */
    final double[] scaledS;

    final double[] scaledZ;
    double tau;
    double kappa;

    Point(ConicProblem problem) {
        x = new double[problem.variableCount()];
        y = new double[problem.equalityCount()];
        s = new double[problem.coneRows.rows()];
        z = new double[s.length];
        scaledS = new double[s.length];
        scaledZ = new double[s.length];
    }

    /** What primal residuals are relative to.  */
    double primalSize() {
        return Math.max(tau, Vectors.largest(x));
    }

    double dualSize() {
        return Math.max(Math.max(tau, Vectors.largest(z)), Vectors.largest(y));
    }

    double complementarity() {
        return Vectors.dot(s, z) + tau * kappa;
    }

    void add(double factor, Point other) {
        addToCones(factor, other);
        addToRest(factor, other);
    }

    /** Adds only to the parts that limit a step. */
    void addToCones(double factor, Point other) {
        Vectors.add(factor, other.s, s);
        Vectors.add(factor, other.z, z);
        tau += factor * other.tau;
        kappa += factor * other.kappa;
    }

    void addToRest(double factor, Point other) {
        Vectors.add(factor, other.x, x);
        Vectors.add(factor, other.y, y);
        Vectors.add(factor, other.scaledS, scaledS);
        Vectors.add(factor, other.scaledZ, scaledZ);
    }

    void set(double factor, Point other) {
        Vectors.set(factor, other.x, x);
        Vectors.set(factor, other.y, y);
        Vectors.set(factor, other.s, s);
        Vectors.set(factor, other.z, z);
        Vectors.set(factor, other.scaledS, scaledS);
        Vectors.set(factor, other.scaledZ, scaledZ);
        tau = factor * other.tau;
        kappa = factor * other.kappa;
    }
}
