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

    final Regularisation shifts = new Regularisation();

    private final ConicProblem problem;
    private final Cancellation cancellation;
    private final Point point;
    private final Residuals residuals;
    private final Scaling scaling;
    private final ReducedSystem reduced;

    /** What Δ' gains for each unit of θ. */
    private final Point response;

    private final double[] work;
    private double complementarity;
    private double pivot;

    /** The iterate and its residuals are shared with the caller, who moves them between factorisations. */
    NewtonSystem(ConicProblem problem, Groups groups, Point point, Residuals residuals, Cancellation cancellation) {
        this.problem = problem;
        this.cancellation = cancellation;
        this.point = point;
        this.residuals = residuals;
        scaling = new Scaling(problem.cones);
        reduced = new ReducedSystem(problem, groups, cancellation);
        response = new Point(problem);

        work = new double[point.s.length];
    }

    void factor(Execution execution) {
        scaling.update(point, execution);
        shifts.measure(point);
        reduced.factor(scaling, shifts, execution);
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

    /** Finds the direction that removes an error of the linear equations, and changes nothing else. */
    void cancel(Residuals error, Point correction) {
        Arrays.fill(work, 0);
        solveAtFixedTau(1, error, work, correction);
        correction.add(residuals.dot(correction) / pivot, response);
    }

    /** Smooth cones renew the dual residual, so a direction that removes any of it removes it all. */
    double dualShare(double share) {
        return share > 0 && problem.cones.anySmooth() ? 1 : share;
    }

    private void solveAtFixedTau(double share, Residuals r, double[] target, Point result) {
        cancellation.check();
        // With Δx = 0, the cones' equations give Δs and Δz. What those leave unbalanced drives Δx and Δy.
        Vectors.set(share, r.z, result.s);
        completeCones(target, result);
        Vectors.set(-dualShare(share), r.x, result.x);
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
