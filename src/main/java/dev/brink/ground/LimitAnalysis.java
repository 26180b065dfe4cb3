package dev.brink.ground;

import dev.brink.numeric.CancelledException;
import dev.brink.numeric.Execution;
import dev.brink.numeric.TooLargeException;
import java.util.List;
import java.util.Optional;

/** The adaptive loop: solve both bounds, measure an indicator, mark, refine, and again. */
public final class LimitAnalysis<F> {
    /** So many cycles in a row with a field that the checker refuses end the analysis. */
    private static final int PATIENCE = 3;

    private final Target target;
    private final Execution execution;
    private final CycleListener<F> listener;
    private Bracket best = Bracket.UNKNOWN;
    private Optional<Cycle<F>> last = Optional.empty();
    private List<String> reachedSupports = List.of();
    private int faults;

    private LimitAnalysis(Target target, Execution execution, CycleListener<F> listener) {
        this.target = target;
        this.execution = execution;
        this.listener = listener;
    }

    /**
     * Runs to the target, or until asked to stop. The answer is the same on any number of threads.
     *
     * @throws dev.brink.ground.problem.IllPosedException before any cycle, if the problem makes no sense
     * @throws TooLargeException if not even the first mesh fits in memory
     */
    public static <F> Conclusion<F> run(
            Discretisation<F> first, Target target, Execution execution, CycleListener<F> listener) {
        LimitAnalysis<F> analysis = new LimitAnalysis<>(target, execution, listener);
        try {
            return analysis.conclude(analysis.refineUntilDone(first));
        } catch (CancelledException e) {
            return analysis.conclude(Outcome.CANCELLED);
        } catch (TooLargeException | OutOfMemoryError e) {
            // A factor is refused on its estimate, but posing the problem can fill the heap before that is known.
            if (analysis.last.isEmpty()) {
                throw e;
            }
            return analysis.conclude(Outcome.MEMORY_LIMIT);
        }
    }

    private Outcome refineUntilDone(Discretisation<F> first) {
        Discretisation<F> ground = first;
        for (int number = 1; ; number++) {
            execution.cancellation().check();
            Findings<F> findings = solve(ground, number);
            Optional<Outcome> outcome = judge(findings.bounds(), number);
            Optional<Step<F>> step = outcome.isPresent()
                    ? Optional.empty()
                    : Step.within(
                            target.maxElements(), ground, findings.worstFirst(), best.gap(), execution.cancellation());
            Cycle<F> cycle = Cycle.of(number, findings, step.map(Step::marked).orElse(new int[0]));
            last = Optional.of(cycle);
            reachedSupports = findings.reachedSupports();
            listener.cycle(cycle);
            if (step.isEmpty()) {
                return outcome.orElse(Outcome.ELEMENT_LIMIT);
            }
            ground = step.get().ground();
        }
    }

    private Findings<F> solve(Discretisation<F> ground, int number) {
        String place = "cycle " + number + ", " + ground.cellCount() + " elements";
        double gap = Math.max(1e-7, Math.min(1e-4, target.gap() / 200));
        return ground.solve(gap, execution, step -> listener.progress(step.within(place, fractionDone())));
    }

    private Optional<Outcome> judge(Evidence bounds, int number) {
        if (bounds.answerInWords().isPresent()) {
            best = Bracket.UNKNOWN;
            return bounds.answerInWords();
        }
        Bracket bracket = bounds.bracket();
        Bracket both = new Bracket(Math.max(best.lower(), bracket.lower()), Math.min(best.upper(), bracket.upper()));
        if (both.lower() > both.upper()) {
            best = Bracket.UNKNOWN;
            return Optional.of(Outcome.STALLED);
        }
        best = both;
        faults = bounds.isFaulty() ? faults + 1 : 0;
        if (best.gap() <= target.gap()) {
            return Optional.of(Outcome.BOUNDED);
        }
        if (faults >= PATIENCE) {
            return Optional.of(Outcome.STALLED);
        }
        return number >= target.maxCycles() ? Optional.of(Outcome.CYCLE_LIMIT) : Optional.empty();
    }

    /** The work so far is about in proportion to the elements, and the gap in inverse proportion. */
    private double fractionDone() {
        double elements = last.map(Cycle::cellCount).orElse(0);
        return Math.min(1, Math.max(target.gap() / best.gap(), elements / target.maxElements()));
    }

    private Conclusion<F> conclude(Outcome outcome) {
        return new Conclusion<>(outcome, best, last, reachedSupports);
    }
}
