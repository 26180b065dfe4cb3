package dev.brink.analysis.ground;

import dev.brink.ground.Conclusion;
import dev.brink.ground.Cycle;
import dev.brink.ground.CycleListener;
import dev.brink.ground.Discretisation;
import dev.brink.ground.LimitAnalysis;
import dev.brink.ground.Target;
import dev.brink.ground.problem.Sense;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Output;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * A model of ground in any geometry, posed and ready for the adaptive loop.
 *
 * @param frames shows a cycle
 * @param details further figures, from the fields that give the safe bound
 * @param nodeCount of a cycle's mesh
 * @param doubts warnings about the model, whatever its answer
 */
public record Collapsing<F>(
        Discretisation<F> ground,
        Sense sense,
        Outline outline,
        Multiplier multiplier,
        Design design,
        Extent extent,
        Function<Cycle<F>, Frame> frames,
        Function<F, List<Output>> details,
        ToIntFunction<F> nodeCount,
        List<String> doubts) {
    /** Takes the {@link System#nanoTime()} at which the analysis began. */
    public Result run(Target target, Execution execution, RunListener listener, long started) {
        List<Frame> kept = new ArrayList<>();
        List<Cycle<F>> cycles = new ArrayList<>();
        Conclusion<F> conclusion = LimitAnalysis.run(ground, target, execution, new CycleListener<>() {
            @Override
            public void cycle(Cycle<F> cycle) {
                kept.add(listener.keep(frames.apply(cycle)));
                cycles.add(cycle);
            }

            @Override
            public void progress(Progress progress) {
                listener.progress(progress);
            }
        });
        Answer answer = new Answer(conclusion, cycles, multiplier, sense, target);
        Map<String, Number> stats = new LinkedHashMap<>();
        stats.put(
                "nodes",
                conclusion
                        .last()
                        .map(cycle -> nodeCount.applyAsInt(cycle.fields()))
                        .orElse(outline.mesh().nodeCount()));
        stats.put("elements", conclusion.last().map(Cycle::cellCount).orElse(ground.cellCount()));
        stats.put("steps", kept.size());
        stats.put("iterations", cycles.stream().mapToInt(Cycle::iterations).sum());
        stats.put("seconds", (System.nanoTime() - started) / 1e9);
        List<String> warnings =
                Stream.concat(doubts.stream(), answer.warnings(extent).stream()).toList();
        List<Output> outputs = new ArrayList<>(answer.outputs());
        cycles.stream()
                .filter(answer::givesSafeBound)
                .findFirst()
                .ifPresent(cycle -> outputs.addAll(details.apply(cycle.fields())));
        String message = answer.message() + (answer.provesSafety() ? extent.remark() : "") + design.remark();
        return new Result(answer.status(), message, warnings, outline, kept, outputs, stats);
    }
}
