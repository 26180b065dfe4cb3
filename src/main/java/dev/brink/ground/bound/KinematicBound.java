package dev.brink.ground.bound;

import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.Outcome;
import java.util.function.Predicate;

/**
 * What the kinematic theorem proves on one mesh. Where it finds no mechanism, that proves nothing: the mesh may be too
 * coarse to move.
 */
public final class KinematicBound {
    private KinematicBound() {}

    public static <K> Attempt<K> solve(Formulation<K> kinematics, Optimiser optimiser) {
        return solve(kinematics, kinematics.seeking(), outcome -> outcome != Outcome.UNBOUNDED, optimiser);
    }

    /** Seeks only a mechanism that the fixed loads drive alone. */
    public static <K> Attempt<K> underFixedLoads(Formulation<K> kinematics, Optimiser optimiser) {
        return solve(kinematics, kinematics.unloaded(), outcome -> outcome == Outcome.INFEASIBLE, optimiser);
    }

    private static <K> Attempt<K> solve(
            Formulation<K> kinematics, ConicProblem problem, Predicate<Outcome> moves, Optimiser optimiser) {
        return optimiser.solve(
                problem,
                solution -> moves.test(solution.outcome())
                        ? Attempt.of(kinematics.check(solution), solution, optimiser.iterations())
                        : Attempt.<K>nothing(optimiser.iterations()),
                Attempt::isRefused);
    }
}
