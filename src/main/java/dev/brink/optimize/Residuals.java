package dev.brink.optimize;

/** How far a point is from the linear conditions of optimality. Each part is named for the unknown it pairs with. */
final class Residuals {
    /** cτ − Aᵀy − Gᵀz */
    final double[] x;

    /** Ax + bτ */
    final double[] y;

    /** Gx + hτ − s */
    final double[] z;

    private final ConicProblem problem;

    Residuals(ConicProblem problem) {
        this.problem = problem;
        x = new double[problem.variableCount()];
        y = new double[problem.equalityCount()];
        z = new double[problem.coneRows.rows()];
    }

    void measure(Point point) {
        Vectors.set(point.tau, problem.c, x);
        problem.equalities.addTransposed(-1, point.y, x);
        problem.coneRows.addTransposed(-1, point.z, x);
        problem.equalities.apply(point.x, point.tau, y);
        problem.coneRows.apply(point.x, point.tau, z);
        Vectors.add(-1, point.s, z);
    }

    void add(double factor, Residuals other) {
        Vectors.add(factor, other.x, x);
        Vectors.add(factor, other.y, y);
        Vectors.add(factor, other.z, z);
    }

    void set(double factor, Residuals other) {
        Vectors.set(factor, other.x, x);
        Vectors.set(factor, other.y, y);
        Vectors.set(factor, other.z, z);
    }

    double dot(Point point) {
        return Vectors.dot(x, point.x) + Vectors.dot(y, point.y) + Vectors.dot(z, point.z);
    }

    /** By how much the primal or the dual residuals, whichever is worse, move the objective, times τ². */
    double largestEffect(Point point) {
        return Math.max(Math.abs(Vectors.dot(x, point.x)), Math.abs(Vectors.dot(y, point.y) + Vectors.dot(z, point.z)));
    }

    double primal() {
        return Math.max(Vectors.largest(y), Vectors.largest(z));
    }

    double dual() {
        return Vectors.largest(x);
    }
}
