package dev.brink.ground;

import dev.brink.ground.adapt.Overlooked;
import dev.brink.ground.adapt.Singularities;
import dev.brink.ground.adapt.WedgeLimit;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Section;
import dev.brink.mesh.refine.Refinement;
import dev.brink.numeric.CancelledException;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import dev.brink.numeric.TooLargeException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The adaptive loop: solve both bounds, measure an indicator, mark, refine, and again. */
public final class LimitAnalysis {
    /** So many cycles in a row with a field that the checker refuses end the analysis. */
    private static final int PATIENCE = 3;

    /** A last mesh that the element limit holds to less growth than this is not worth solving. */
    private static final double LEAST_GROWTH = 1.03;

    private final GroundProblem problem;
    private final Strategy strategy;
    private final Target target;
    private final Execution execution;
    private final CycleListener listener;
    private Bracket best = Bracket.UNKNOWN;
    private Optional<Cycle> last = Optional.empty();
    private int faults;

    /** A finer mesh, and the cells that were marked to make it. */
    private record Step(Refinement refinement, int[] marked) {
        int cellCount() {
            return refinement.mesh().cellCount();
        }
    }

    private LimitAnalysis(
            GroundProblem problem, Strategy strategy, Target target, Execution execution, CycleListener listener) {
        this.problem = problem;
        this.strategy = strategy;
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
    public static Conclusion run(
            GroundProblem problem, Strategy strategy, Target target, Execution execution, CycleListener listener) {
        LimitAnalysis analysis = new LimitAnalysis(problem, strategy, target, execution, listener);
        try {
            return analysis.conclude(analysis.refineUntilDone());
        } catch (CancelledException e) {
            return analysis.conclude(Outcome.CANCELLED);
        } catch (TooLargeException e) {
            if (analysis.last.isEmpty()) {
                throw e;
            }
            return analysis.conclude(Outcome.MEMORY_LIMIT);
        }
    }

    private Outcome refineUntilDone() {
        Refinement refinement = strategy.scheme().start(problem.mesh(), Singularities.of(problem));
        WedgeLimit wedges = WedgeLimit.FIRST;
        for (int number = 1; ; number++) {
            execution.cancellation().check();
            Section section = new Section(problem.withMesh(refinement.mesh()));
            Bounds bounds = solve(section, number);
            Optional<Outcome> outcome = judge(bounds, number);
            wedges = wedges.after(best.gap(), strategy.velocities());
            double[] indicator = strategy.indicator()
                    .measure(section, bounds.statics(), bounds.kinematics().proof());
            Optional<Step> step = outcome.isPresent()
                    ? Optional.empty()
                    : refineWithinLimit(refinement.withNarrowestWedge(wedges.angle()), mark(bounds, indicator));
            report(number, bounds, indicator, step.map(Step::marked).orElse(new int[0]));
            if (step.isEmpty()) {
                return outcome.orElse(Outcome.ELEMENT_LIMIT);
            }
            refinement = step.get().refinement();
        }
    }

    private Bounds solve(Section section, int number) {
        String place = "cycle " + number + ", " + section.cellCount() + " elements, ";
        double gap = Math.max(1e-7, Math.min(1e-4, target.gap() / 200));
        return Bounds.solve(
                section,
                strategy,
                gap,
                execution,
                step -> listener.progress(new Progress(place + step.text(), fractionDone())));
    }

    private Optional<Outcome> judge(Bounds bounds, int number) {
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

    private int[] mark(Bounds bounds, double[] indicator) {
        IntStream overlooked = bounds.kinematics().proof().stream()
                .flatMapToInt(mechanism -> Overlooked.cells(bounds.statics().dualFlow(), mechanism.shearing()));
        return IntStream.concat(overlooked, Arrays.stream(strategy.marking().mark(indicator)))
                .distinct()
                .toArray();
    }

    /** Splits all the marked cells, or as many of the worst as the element limit allows. */
    private Optional<Step> refineWithinLimit(Refinement refinement, int[] marked) {
        Step all = refine(refinement, marked, marked.length);
        if (all.cellCount() <= target.maxElements()) {
            return Optional.of(all);
        }
        Optional<Step> fitting = Optional.empty();
        for (int low = 0, high = marked.length; high - low > 1 + marked.length / 64; ) {
            execution.cancellation().check();
            Step some = refine(refinement, marked, (low + high) / 2);
            if (some.cellCount() <= target.maxElements()) {
                low = some.marked().length;
                fitting = Optional.of(some);
            } else {
                high = some.marked().length;
            }
        }
        return fitting.filter(
                step -> step.cellCount() >= LEAST_GROWTH * refinement.mesh().cellCount());
    }

    private static Step refine(Refinement refinement, int[] worstFirst, int count) {
        BitSet marked = new BitSet();
        Arrays.stream(worstFirst, 0, count).forEach(marked::set);
        return new Step(refinement.refine(marked), marked.stream().toArray());
    }

    private void report(int number, Bounds bounds, double[] indicator, int[] marked) {
        Cycle cycle = new Cycle(
                number,
                bounds.section().mesh(),
                bounds.bracket(),
                bounds.statics().attempt().proof(),
                bounds.kinematics().proof(),
                bounds.residuals(),
                indicator,
                marked,
                bounds.statics().attempt().iterations() + bounds.kinematics().iterations());
        last = Optional.of(cycle);
        listener.cycle(cycle);
    }

    /** The work so far is about in proportion to the elements, and the gap in inverse proportion. */
    private double fractionDone() {
        double elements = last.map(cycle -> cycle.mesh().cellCount()).orElse(0);
        return Math.min(1, Math.max(target.gap() / best.gap(), elements / target.maxElements()));
    }

    private Conclusion conclude(Outcome outcome) {
        List<String> reached = last.flatMap(cycle -> cycle.mechanism()
                        .map(mechanism -> Reach.of(problem.withMesh(cycle.mesh()), mechanism.velocities())))
                .orElse(List.of());
        return new Conclusion(outcome, best, last, reached);
    }
}
