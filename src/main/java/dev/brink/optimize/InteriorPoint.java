package dev.brink.optimize;

import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import java.util.Optional;
import java.util.function.Consumer;

/** Mehrotra's predictor-corrector method on the homogeneous self-dual embedding of a conic problem. */
public final class InteriorPoint {
    /** The share of the way to the cones' boundary that a step may go. */
    private static final double STEP_SHARE = 0.95;

    /** Among many cones, a few can block the prediction. Recentring frees those, so the rest need not wait. */
    private static final double MAX_CENTRING = 0.2;

    private final ConicProblem original;
    private final Settings settings;
    private final Execution execution;
    private final Equilibration units;
    private final Cones cones;
    private final Point point;
    private final Point direction;

    private final double[] target;
    private final Residuals residuals;
    private final NewtonSystem newton;
    private final Recentring recentring;
    private final Refinement refinement;
    private final Termination termination;

    private InteriorPoint(ConicProblem original, Settings settings, Execution execution) {
        this.original = original;
        this.settings = settings;
        this.execution = execution;
        Groups groups = Groups.of(original);
        units = new Equilibration(original, groups);
        ConicProblem problem = units.scaledProblem();
        cones = problem.cones;
        point = new Point(problem);
        cones.start(point, problem.coneRows.constant());
        point.tau = 1;
        point.kappa = 1;
        direction = new Point(problem);

        target = new double[point.s.length];
        residuals = new Residuals(problem);
        newton = new NewtonSystem(problem, groups, point, residuals, execution.cancellation());
        recentring = new Recentring(problem, point, newton);
        refinement = new Refinement(problem, point, residuals, newton);
        termination = new Termination(problem, settings);
    }

    public static Solution solve(ConicProblem problem) {
        return solve(problem, Settings.DEFAULT, Execution.serial(), progress -> {});
    }

    /**
     * Solves a problem, to the same bits on any number of threads. The listener hears of each iteration.
     *
     * @throws dev.brink.numeric.CancelledException when asked to stop
     * @throws dev.brink.numeric.TooLargeException if the factorisation does not fit in the heap
     */
    public static Solution solve(
            ConicProblem problem, Settings settings, Execution execution, Consumer<Progress> listener) {
        Solution solution = new InteriorPoint(problem, settings, execution).run(listener);
        if (solution.outcome() != Outcome.UNBOUNDED) {
            return solution;
        }
        // A ray shows that there is no limit only if there is a point to start from.
        Solution start = new InteriorPoint(problem.withoutObjective(), settings, execution).run(listener);
        return start.outcome().hasOptimum() ? solution : start;
    }

    private Solution run(Consumer<Progress> listener) {
        for (int iteration = 0; ; iteration++) {
            residuals.measure(point);
            Optional<Outcome> outcome = termination.judge(point, residuals, iteration);
            if (outcome.isPresent()) {
                return new Solution(
                        original, outcome.get(), iteration, termination.accuracy(), units, termination.best());
            }
            listener.accept(termination.progress(iteration + 1));

            newton.factor(execution);
            double sigma = predict();
            correct(sigma);
            recentring.lengthen(direction, sigma);
            refine(sigma);
            advance();
        }
    }

    /** Aims straight at the optimum. The shorter the step that this allows, the larger the centring σ returned. */
    private double predict() {
        Vectors.set(-1, point.scaledS, target);
        newton.solve(1, target, -point.tau * point.kappa, direction);
        double sigma = Math.min(MAX_CENTRING, Math.pow(1 - cones.longestStep(point, direction, 1), 3));
        return cones.anySmooth() ? Math.max(sigma, termination.sufficientCentring(point, residuals)) : sigma;
    }

    /** Aims at the central path at σμ, allowing for the curvature that the prediction showed. */
    private void correct(double sigma) {
        double mu = sigma * cones.mu(point);
        if (sigma > MAX_CENTRING) {
            // A step that mostly centres meets little of that curvature.
            direction.set(1 - sigma, direction);
        }
        cones.aim(point, direction, mu, target);
        newton.solve(1 - sigma, target, mu - point.tau * point.kappa - direction.tau * direction.kappa, direction);
    }

    private void refine(double sigma) {
        double floor = Math.min(settings.feasibility(), Settings.DEFAULT.feasibility()) / 10;
        refinement.refine(direction, 1 - sigma, floor * point.primalSize(), floor * point.dualSize());
    }

    private void advance() {
        double step = STEP_SHARE * cones.longestStep(point, direction, 1 / STEP_SHARE);
        point.add(step, direction);
        cones.settle(point, direction, step);
    }
}
