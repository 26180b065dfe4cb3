package dev.brink.optimize;

import dev.brink.numeric.Progress;
import java.util.List;
import java.util.Optional;

/** Judges each iterate, and remembers the one that came closest to settling the problem. */
final class Termination {
    /** When progress ends, an iterate within this multiple of the tolerances is accepted. */
    private static final double NEARLY = 100;

    private static final int PATIENCE = 6;

    /** Smooth cones take shorter steps. */
    private static final int SMOOTH_PATIENCE = 15;

    private static final double PROGRESS = 0.8;

    /** An optimum smaller than this, in equilibrated units, has its gap measured against this instead. */
    private static final double SMALL_OBJECTIVE = 1e-3;

    /** A certificate's error must be below these shares of its own size and of the contradiction that it shows. */
    private static final double CERTIFICATE_ERROR = 1e-8;

    private static final double CERTIFICATE_DOUBT = 1e-6;

    /** The share of the tolerance at which the gap is held, and the σ that holds it. */
    private static final double CLOSED = 0.3;

    private static final double STEADY = 0.999;
    private static final double LAG = 10;

    private final ConicProblem problem;
    private final Settings settings;
    private final double largestConstant;
    private final Point best;
    private Outcome bestOutcome = Outcome.STALLED;
    private Accuracy bestAccuracy = new Accuracy(Double.NaN, Double.NaN, Double.NaN);
    private Accuracy latest = bestAccuracy;
    private double bestExcess = Double.POSITIVE_INFINITY;
    private double firstExcess;
    private double lastMu = Double.POSITIVE_INFINITY;
    private double lastExcess = Double.POSITIVE_INFINITY;
    private int idle;

    Termination(ConicProblem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        largestConstant = Math.max(1, Vectors.largest(problem.coneRows.constant()));
        best = new Point(problem);
    }

    Optional<Outcome> judge(Point point, Residuals residuals, int iteration) {
        double primalValue = Vectors.dot(problem.c, point.x);
        double dualValue = problem.dualValue(point.y, point.z);
        double primalSize = point.primalSize();
        double dualSize = point.dualSize();
        double primal = residuals.primal();
        double dual = residuals.dual();
        Accuracy accuracy =
                new Accuracy(primal / primalSize, dual / dualSize, gap(point, residuals, primalValue, dualValue));
        latest = accuracy;
        consider(Outcome.SOLVED, accuracy.excess(settings), accuracy, point);
        if (point.kappa > point.tau) {
            // Without their τ terms, the residuals say how exactly the point is a certificate.
            double rayError = primal + point.tau * largestConstant;
            if (problem.cones.anySmooth()) {
                // A set that widens as a parabola does has room for a point that strays from its axis by the root of τ.
                rayError += Math.sqrt(point.tau * primalSize);
            }
            consider(Outcome.INFEASIBLE, doubt(dual + point.tau, dualSize, dualValue), accuracy, point);
            consider(Outcome.UNBOUNDED, doubt(rayError, primalSize, -primalValue), accuracy, point);
        }
        firstExcess = iteration == 0 ? bestExcess : firstExcess;

        if (bestExcess <= 1) {
            return Optional.of(bestOutcome);
        }
        if (iteration < settings.maxIterations() && isAdvancing(point)) {
            return Optional.empty();
        }
        if (bestExcess > NEARLY) {
            return Optional.of(Outcome.STALLED);
        }
        return Optional.of(bestOutcome == Outcome.SOLVED ? Outcome.NEARLY_SOLVED : bestOutcome);
    }

    /** The two objectives can agree by chance, so each of the three terms of their difference must be small too. */
    private static double gap(Point point, Residuals residuals, double primalValue, double dualValue) {
        double terms = Math.max(Vectors.dot(point.s, point.z), residuals.largestEffect(point)) / point.tau;
        return Math.max(Math.abs(primalValue - dualValue), terms) / size(point, primalValue, dualValue);
    }

    private static double size(Point point, double primalValue, double dualValue) {
        return Math.max(Math.min(Math.abs(primalValue), Math.abs(dualValue)), SMALL_OBJECTIVE * point.tau);
    }

    /**
     * The σ that just closes the gap and the primal residual. On the way to a certificate, it keeps τ in step with the
     * dual residual. Smooth cones need some steps at a steady μ for their normals to settle.
     */
    double sufficientCentring(Point point, Residuals residuals) {
        double primalValue = Vectors.dot(problem.c, point.x);
        if (point.kappa > LAG * point.tau) {
            // A ray needs no multipliers.
            return -primalValue > point.kappa / 2 ? 0 : Math.min(STEADY, residuals.dual() / (LAG * point.tau));
        }
        double size = size(point, primalValue, problem.dualValue(point.y, point.z));
        double forGap = settings.gap() * size * point.tau / point.complementarity();
        double forResidual = settings.feasibility() * point.primalSize() / residuals.primal();
        return Math.min(STEADY, CLOSED * Math.min(forGap, forResidual));
    }

    private static double doubt(double error, double size, double contradiction) {
        return error / Math.max(0, Math.min(CERTIFICATE_ERROR * size, CERTIFICATE_DOUBT * contradiction));
    }

    /** Takes the point's error, as evidence for an outcome, in multiples of what is allowed. */
    private void consider(Outcome outcome, double excess, Accuracy accuracy, Point point) {
        if (excess < bestExcess) {
            bestExcess = excess;
            bestOutcome = outcome;
            bestAccuracy = accuracy;
            best.set(1, point);
        }
    }

    /** Far from an answer, a falling μ counts as progress. Near one, rounding can make it fall to no purpose. */
    private boolean isAdvancing(Point point) {
        // Where a problem only just lacks a solution, τ and κ both dwindle, so they are no measure of the point's size.
        double mu = problem.cones.mu(point) / Math.pow(Math.max(point.primalSize(), point.dualSize()), 2);
        if (bestExcess < PROGRESS * lastExcess || (bestExcess > NEARLY && mu < PROGRESS * lastMu)) {
            lastExcess = bestExcess;
            lastMu = mu;
            idle = 0;
        }
        return mu > 0 && idle++ < (problem.cones.anySmooth() ? SMOOTH_PATIENCE : PATIENCE);
    }

    Point best() {
        return best;
    }

    Accuracy accuracy() {
        return bestAccuracy;
    }

    /** The errors of the latest iterate, and the share of the digits gained so far. */
    Progress progress(int iteration) {
        return new Progress(
                "iteration " + iteration,
                1 - Math.log(bestExcess) / Math.log(firstExcess),
                List.of(
                        new Progress.Residual("primal", latest.primal()),
                        new Progress.Residual("dual", latest.dual()),
                        new Progress.Residual("duality gap", latest.gap())));
    }
}
