package dev.brink.ground.bound;

import dev.brink.ground.check.Residual;
import dev.brink.ground.check.StressCheck;
import dev.brink.ground.check.Verdict;
import dev.brink.ground.field.StressField;
import dev.brink.ground.problem.Section;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Outcome;
import dev.brink.optimize.Solution;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What the static theorem proves on one mesh. Where it finds no stresses, that proves nothing: the mesh may be too
 * coarse to hold them.
 *
 * @param endless whether checked stresses can be added to any safe ones to push the multiplier without limit; the
 *     attempt is then for a multiplier of zero
 * @param dualFlow for each cell, the plastic flow that the optimiser's multipliers describe
 */
public record StaticBound(Attempt<SafeState> attempt, boolean endless, double[] dualFlow) {
    public static StaticBound solve(Section section, StressElement element, Optimiser optimiser) {
        StaticProgram statics = new StaticProgram(section, element);
        Function<Solution, StaticBound> check = solution -> check(section, statics, solution, optimiser.iterations());
        Predicate<StaticBound> refused = bound -> bound.attempt.isRefused();
        StaticBound bound =
                optimiser.solve(statics.program.seeking(section.problem().sense()), check, refused);
        if (!bound.endless) {
            return bound;
        }
        StaticBound start = optimiser.solve(statics.program.unloaded(), check, refused);
        return new StaticBound(start.attempt, true, start.dualFlow);
    }

    private static StaticBound check(Section section, StaticProgram statics, Solution solution, int iterations) {
        double[] dualFlow = statics.dualFlow(solution);
        if (solution.outcome() == Outcome.INFEASIBLE) {
            return new StaticBound(Attempt.nothing(iterations), false, dualFlow);
        }
        StressField stresses = statics.stresses(solution);
        if (solution.outcome() == Outcome.UNBOUNDED) {
            Verdict ray = StressCheck.ofRay(section, stresses);
            boolean endless = ray.passes() && section.problem().sense().sign() * ray.multiplier() > 0;
            Attempt<SafeState> attempt = endless
                    ? Attempt.nothing(iterations)
                    : new Attempt<>(Optional.empty(), Optional.of(ray), 0, iterations);
            return new StaticBound(attempt, endless, new double[section.cellCount()]);
        }
        Verdict verdict = StressCheck.of(section, stresses);
        Supplier<SafeState> state = () -> new SafeState(verdict.multiplier(), stresses, closeness(section, stresses));
        return new StaticBound(Attempt.of(verdict, state, solution, iterations), false, dualFlow);
    }

    /** Soil that bears nothing and has no strength left is at yield. */
    private static double[] closeness(Section section, StressField stresses) {
        double noise = Residual.TOLERANCE * section.scales().fixed();
        double[] closeness = new double[3 * section.cellCount()];
        Arrays.setAll(closeness, index -> {
            int cell = index / 3;
            PlaneTensor stress = stresses.atCorner(cell, index % 3);
            Vec3 at = section.mesh().node(section.mesh().corner(cell, index % 3));
            double largest = section.strength(cell).largestRadius(at, stress.mean());
            return largest > noise ? Math.min(1, stress.radius() / largest) : 1;
        });
        return closeness;
    }
}
