package dev.brink.ground.bound;

import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.InteriorPoint;
import dev.brink.optimize.Outcome;
import dev.brink.optimize.Settings;
import dev.brink.optimize.Solution;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Runs the interior-point method for one theorem, and counts its iterations. */
public final class Optimiser {
    private static final double TIGHTER = 0.01;

    private final Settings settings;
    private final Execution execution;
    private final Consumer<Progress> listener;
    private int iterations;

    /** Takes the share of its value by which a bound may fall short of the best on its mesh. */
    public Optimiser(double gap, Execution execution, Consumer<Progress> listener) {
        this.settings = Settings.DEFAULT.withGap(gap);
        this.execution = execution;
        this.listener = listener;
    }

    /** Solves, and once more to finer tolerances if the optimiser was content with what the checker refuses. */
    <T> T solve(ConicProblem problem, Function<Solution, T> check, Predicate<T> refused) {
        Solution solution = solve(problem, settings);
        T result = check.apply(solution);
        if (!refused.test(result)
                || solution.outcome() == Outcome.STALLED
                || solution.outcome() == Outcome.NEARLY_SOLVED) {
            return result;
        }
        Settings tighter =
                settings.withFeasibility(TIGHTER * settings.feasibility()).withGap(TIGHTER * settings.gap());
        return check.apply(solve(problem, tighter));
    }

    int iterations() {
        return iterations;
    }

    private Solution solve(ConicProblem problem, Settings tolerances) {
        Solution solution = InteriorPoint.solve(problem, tolerances, execution, listener);
        iterations += solution.iterations();
        return solution;
    }
}
