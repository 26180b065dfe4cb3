package dev.brink.ground.bound;

import dev.brink.ground.check.Verdict;
import dev.brink.ground.problem.Sense;
import dev.brink.optimize.Outcome;
import dev.brink.optimize.Solution;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What the static theorem proves on one mesh. Where it finds no stresses, that proves nothing: the mesh may be too
 * coarse to hold them.
 *
 * @param endless whether checked stresses can be added to any safe ones to push the multiplier without limit; the
 *     attempt is then for a multiplier of zero
 * @param dualFlow for each cell, the plastic flow that the optimiser's multipliers describe
 */
public record StaticBound<S>(Attempt<S> attempt, boolean endless, double[] dualFlow) {
    public static <S> StaticBound<S> solve(Formulation.Static<S> statics, Sense sense, Optimiser optimiser) {
        Function<Solution, StaticBound<S>> check = solution -> check(statics, sense, solution, optimiser.iterations());
        Predicate<StaticBound<S>> refused = bound -> bound.attempt.isRefused();
        StaticBound<S> bound = optimiser.solve(statics.seeking(), check, refused);
        if (!bound.endless) {
            return bound;
        }
        StaticBound<S> start = optimiser.solve(statics.unloaded(), check, refused);
        return new StaticBound<>(start.attempt, true, start.dualFlow);
    }

    private static <S> StaticBound<S> check(
            Formulation.Static<S> statics, Sense sense, Solution solution, int iterations) {
        double[] dualFlow = statics.dualFlow(solution);
        if (solution.outcome() == Outcome.INFEASIBLE) {
            return new StaticBound<>(Attempt.nothing(iterations), false, dualFlow);
        }
        if (solution.outcome() == Outcome.UNBOUNDED) {
            Verdict ray = statics.check(solution).verdict();
            boolean endless = ray.passes() && sense.sign() * ray.multiplier() > 0;
            Attempt<S> attempt = endless
                    ? Attempt.nothing(iterations)
                    : new Attempt<>(Optional.empty(), Optional.of(ray), 0, iterations);
            return new StaticBound<>(attempt, endless, new double[dualFlow.length]);
        }
        return new StaticBound<>(Attempt.of(statics.check(solution), solution, iterations), false, dualFlow);
    }
}
