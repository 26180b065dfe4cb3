package dev.brink.optimize;

import java.util.ArrayList;
import java.util.List;

/**
 * Removes from a direction the error that regularisation and rounding left in it. Plain iterative refinement stalls on
 * the few modes that the shifts outweigh, so corrections are combined by generalised conjugate residuals.
 */
final class Refinement {
    private static final int MAX_STEPS = 8;

    /** An error below this share of the residuals does not slow their fall. */
    private static final double HARMLESS = 0.05;

    /** A correction that touches less than this share of the error is rounding noise. */
    private static final double FUTILE = 1e-6;

    /** A correction, and what it does to the error. */
    private record Step(Point correction, Residuals effect) {}

    private final ConicProblem problem;
    private final Point point;
    private final Residuals residuals;
    private final NewtonSystem newton;
    private final Residuals error;
    private final List<Step> steps = new ArrayList<>();
    private double primalGoal;
    private double dualGoal;

    Refinement(ConicProblem problem, Point point, Residuals residuals, NewtonSystem newton) {
        this.point = point;
        this.problem = problem;
        this.residuals = residuals;
        this.newton = newton;
        error = new Residuals(problem);
    }

    /** Takes the share of the residuals that the direction should remove, and the errors that never matter. */
    void refine(Point direction, double share, double primalFloor, double dualFloor) {
        primalGoal = Math.max(HARMLESS * residuals.primal(), primalFloor);
        dualGoal = Math.max(HARMLESS * residuals.dual(), dualFloor);
        error.measure(direction);
        error.add(share, residuals);
        Vectors.add(newton.dualShare(share) - share, residuals.x, error.x);
        newton.shifts.balance(error.primal() / primalGoal, newton.shifts.primal() * movement(direction) / dualGoal);
        for (int k = 0; k < MAX_STEPS && (error.primal() > primalGoal || error.dual() > dualGoal); k++) {
            Step step = nextStep(k);
            double size = Math.sqrt(dot(step.effect(), step.effect()));
            if (!(size > FUTILE * Math.sqrt(dot(error, error)))) {
                return;
            }
            step.correction().set(1 / size, step.correction());
            step.effect().set(1 / size, step.effect());
            subtractProjection(step, direction, error);
        }
    }

    /** The largest change of a variable, apart from what all gain in proportion to τ. */
    private double movement(Point direction) {
        double theta = direction.tau / point.tau;
        double largest = 0;
        for (int v = 0; v < point.x.length; v++) {
            largest = Math.max(largest, Math.abs(direction.x[v] - theta * point.x[v]));
        }
        return largest;
    }

    /** A correction whose effect is orthogonal to those before it. */
    private Step nextStep(int k) {
        if (k == steps.size()) {
            steps.add(new Step(new Point(problem), new Residuals(problem)));
        }
        Step step = steps.get(k);
        newton.cancel(error, step.correction());
        step.effect().measure(step.correction());
        for (Step earlier : steps.subList(0, k)) {
            subtractProjection(earlier, step.correction(), step.effect());
        }
        return step;
    }

    private void subtractProjection(Step unit, Point direction, Residuals effect) {
        double projection = dot(unit.effect(), effect);
        direction.add(-projection, unit.correction());
        effect.add(-projection, unit.effect());
    }

    private double dot(Residuals u, Residuals v) {
        return (Vectors.dot(u.y, v.y) + Vectors.dot(u.z, v.z)) / (primalGoal * primalGoal)
                + Vectors.dot(u.x, v.x) / (dualGoal * dualGoal);
    }
}
