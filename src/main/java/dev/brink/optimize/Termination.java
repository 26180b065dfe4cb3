package dev.brink.optimize;

import java.util.Optional;

/** Judges each iterate, and remembers the best. */
final class Termination {
    private static final double NEARLY = 100;
    private static final int PATIENCE = 8;

    /** An optimum smaller than this, in equilibrated units, has its gap measured against this instead. */
    private static final double SMALL_OBJECTIVE = 1e-3;

    private final ConicProblem problem;
    private final Settings settings;
    private final Point best;
    private Accuracy accuracy =
            new Accuracy(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    private double firstExcess = Double.NaN;
    private double lowestResidual = Double.POSITIVE_INFINITY;
    private int idle;

    Termination(ConicProblem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        best = new Point(problem);
    }

    Optional<Outcome> judge(Point point, Residuals residuals, int iteration) {
        double primalValue = Vectors.dot(problem.c, point.x);
        double dualValue = -Vectors.dot(problem.equalities.constant(), point.y)
                - Vectors.dot(problem.coneRows.constant(), point.z);
        double gap = Math.max(Math.abs(primalValue - dualValue), Vectors.dot(point.s, point.z) / point.tau);
        double size = Math.max(Math.min(Math.abs(primalValue), Math.abs(dualValue)), SMALL_OBJECTIVE * point.tau);
        Accuracy now =
                new Accuracy(residuals.primal() / primalSize(point), residuals.dual() / dualSize(point), gap / size);
        firstExcess = iteration == 0 ? now.excess(settings) : firstExcess;
        idle++;
        if (now.excess(settings) < accuracy.excess(settings)) {
            idle = now.excess(settings) < 0.9 * accuracy.excess(settings) ? 0 : idle;
            accuracy = now;
            best.set(1, point);
        }
        if (now.excess(settings) <= 1) {
            return Optional.of(Outcome.SOLVED);
        }
        // Without its τ terms, each residual says how exactly the point is a certificate.
        boolean infeasible =
                residuals.dual() + point.tau * Vectors.largest(problem.c) < settings.feasibility() * dualValue;
        boolean unbounded = residuals.primal() + point.tau < -settings.feasibility() * primalValue;
        if (infeasible || unbounded) {
            best.set(1, point);
            return Optional.of(infeasible ? Outcome.INFEASIBLE : Outcome.UNBOUNDED);
        }
        double residual = Math.max(residuals.primal(), residuals.dual());
        if (residual < 0.9 * lowestResidual) {
            lowestResidual = residual;
            idle = 0;
        }
        if (iteration >= settings.maxIterations() || idle > PATIENCE || Double.isNaN(now.excess(settings))) {
            return Optional.of(accuracy.excess(settings) <= NEARLY ? Outcome.NEARLY_SOLVED : Outcome.STALLED);
        }
        return Optional.empty();
    }

    static double primalSize(Point point) {
        return Math.max(point.tau, Vectors.largest(point.x));
    }

    static double dualSize(Point point) {
        return Math.max(point.tau, Math.max(Vectors.largest(point.y), Vectors.largest(point.z)));
    }

    Point best() {
        return best;
    }

    Accuracy accuracy() {
        return accuracy;
    }

    /** The share of the digits gained so far. */
    double fractionDone() {
        return Math.max(0, Math.min(1, 1 - Math.log(accuracy.excess(settings)) / Math.log(firstExcess)));
    }
}
