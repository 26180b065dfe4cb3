package dev.brink.optimize;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import java.util.Arrays;

/**
 * The linearised conditions of optimality at an iterate w.
 *
 * <p>A direction is sought as Δ' + θw, where Δ' leaves τ alone. Since the embedding is homogeneous, every right-hand
 * side is then as small as the residuals, where the usual form solves for b, c and h and lets large terms cancel.
 */
final class NewtonSystem {
    private static final int MAX_REFINEMENTS = 5;
    private static final double ACCURACY = 0.01;

    private final ConicProblem problem;
    private final Point point;
    private final Residuals residuals;
    private final Scaling scaling;
    private final ReducedSystem reduced;

    /** What Δ' gains for each unit of θ. */
    private final Point response;

    private final Point correction;
    private final Residuals error;
    private final double[] work;
    private double complementarity;
    private double pivot;

    /** The iterate and its residuals are shared with the caller, who moves them between factorisations. */
    NewtonSystem(ConicProblem problem, Groups groups, Point point, Residuals residuals, Cancellation cancellation) {
        this.problem = problem;
        this.point = point;
        this.residuals = residuals;
        scaling = new Scaling(problem.cones);
        reduced = new ReducedSystem(problem, groups, cancellation);
        response = new Point(problem);
        correction = new Point(problem);
        error = new Residuals(problem);
        work = new double[point.s.length];
    }

    void factor(Execution execution) {
        scaling.update(point, execution);
        double stiffness = Math.sqrt(Vectors.dot(point.z, point.z) / Vectors.dot(point.s, point.s));
        reduced.factor(scaling, point.s.length == 0 ? 1 : stiffness, execution);
        Vectors.set(-2, point.scaledS, work);
        solveAtFixedTau(1, residuals, work, response);
        response.add(1, point);
        complementarity = point.complementarity();
        pivot = Math.max(complementarity - residuals.dot(response) + residuals.dot(point), point.tau * point.kappa);
        response.tau = point.tau;
        response.kappa = -point.kappa;
    }

    /** Finds the direction that removes a share of the residuals, with TΔs + T⁻ᵀΔz and κΔτ + τΔκ as given. */
    void solve(double share, double[] target, double tauKappaTarget, Point direction) {
        solveAtFixedTau(share, residuals, target, direction);
        direction.kappa = tauKappaTarget / point.tau;
        double change = Vectors.dot(point.scaledS, target) + tauKappaTarget;
        direction.add((share * complementarity + change + residuals.dot(direction)) / pivot, response);
    }

    /** Removes from a direction the error that regularisation and rounding left in it. */
    void refine(double share, Point direction, double primalFloor, double dualFloor) {
        double primalGoal = Math.max(ACCURACY * residuals.primal(), primalFloor);
        double dualGoal = Math.max(ACCURACY * residuals.dual(), dualFloor);
        double previous = Double.POSITIVE_INFINITY;
        for (int i = 0; ; i++) {
            error.measure(direction);
            error.add(share, residuals);
            double excess = Math.max(error.primal() / primalGoal, error.dual() / dualGoal);
            if (excess > previous) {
                direction.add(-1, correction);
            }
            if (excess <= 1 || !(excess < 0.8 * previous) || i == MAX_REFINEMENTS) {
                return;
            }
            previous = excess;
            Arrays.fill(work, 0);
            solveAtFixedTau(1, error, work, correction);
            direction.add(1, correction);
        }
    }

    private void solveAtFixedTau(double share, Residuals r, double[] target, Point result) {
        // With Δx = 0, the cones' equations give Δs and Δz. What those leave unbalanced drives Δx and Δy.
        Vectors.set(share, r.z, result.s);
        completeCones(target, result);
        Vectors.set(-share, r.x, result.x);
        problem.coneRows.addTransposed(1, result.z, result.x);
        Vectors.set(share, r.y, result.y);
        reduced.solve(result.x, result.y);

        problem.coneRows.apply(result.x, 0, result.s);
        Vectors.add(share, r.z, result.s);
        completeCones(target, result);
        result.tau = 0;
        result.kappa = 0;
    }

    /** Finds Δz from Δs. */
    private void completeCones(double[] target, Point direction) {
        scaling.times(direction.s, direction.scaledS);
        for (int i = 0; i < target.length; i++) {
            direction.scaledZ[i] = target[i] - direction.scaledS[i];
        }
        scaling.transposeTimes(direction.scaledZ, direction.z);
    }
}
