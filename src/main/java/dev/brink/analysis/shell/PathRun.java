package dev.brink.analysis.shell;

import dev.brink.model.Analysis;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.CancelledException;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Progress;
import dev.brink.result.Output;
import dev.brink.result.Quantity;
import dev.brink.result.RunListener;
import dev.brink.result.Status;
import dev.brink.structure.solve.Control;
import dev.brink.structure.solve.Gauge;
import dev.brink.structure.solve.Goal;
import dev.brink.structure.solve.PathFollower;
import dev.brink.structure.solve.PathListener;
import dev.brink.structure.solve.PathSummary;
import dev.brink.structure.solve.PathSummary.Ending;
import dev.brink.structure.solve.State;
import dev.brink.structure.system.Assembler;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A nonlinear analysis: its settings for the path follower, and its outcome in words. */
final class PathRun {
    private static final Quantity LIMIT = new Quantity("limit_factor", "Load factor at the first limit point", "");

    private final Scope scope;
    private final Analysis.Path settings;
    private final List<Meter> meters;

    PathRun(Scope scope, Analysis.Path settings, List<Meter> meters) {
        this.scope = scope;
        this.settings = settings;
        this.meters = meters;
    }

    Verdict run(Assembler assembler, Recorder recorder, RunListener listener) {
        double tolerance = scope.number(settings.tolerance());
        PathSummary path = PathFollower.follow(assembler, control(), tolerance, new PathListener() {
            private int step;

            @Override
            public void reached(State state, Landmark landmark) {
                recorder.record(step == 0 ? "unloaded" : "step " + step, state, landmark);
            }

            @Override
            public void iterating(int current, int iteration, double fraction) {
                step = current;
                listener.progress(new Progress("step " + step + ", iteration " + iteration, Math.min(1, fraction)));
            }
        });
        if (recorder.states().isEmpty()) {
            throw new CancelledException();
        }
        List<Output> outputs = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        path.limit().ifPresent(limit -> outputs.add(new Output(LIMIT, limit, Output.Role.ANSWER)));
        path.bifurcation()
                .ifPresent(bracket ->
                        warnings.add(instability(bracket, assembler.loading().hasMoments())));
        boolean arrived = path.ending() == Ending.ARRIVED;
        if (arrived) {
            outputs.addAll(recorder.outputs());
            if (recorder.unbalance() > 100 * tolerance) {
                warnings.add("The loads and reactions balance only to " + Numbers.format(recorder.unbalance(), 2)
                        + " of their size, because the strains are close to round-off.");
            }
        }
        Status status = arrived
                ? Status.COMPLETED
                : path.steps() == 0 && recorder.states().size() == 1 && path.ending() != Ending.CANCELLED
                        ? Status.FAILED
                        : Status.INCOMPLETE;
        return new Verdict(
                status,
                message(path, Numbers.format(recorder.last().lambda())),
                warnings,
                outputs,
                path.steps(),
                path.iterations());
    }

    private Control control() {
        List<Goal> goals = new ArrayList<>();
        Expression target = settings.target();
        if (target != null) {
            Meter steering = meters.stream()
                    .filter(meter -> meter.quantity().key().equals(settings.monitor()))
                    .findFirst()
                    .orElseThrow();
            goals.add(new Goal(steering.gauge(), scope.number(target)));
        }
        double factor = settings.factor() == null ? 1 : scope.number(settings.factor());
        if (settings.factor() != null || target == null) {
            goals.add(new Goal(Gauge.LOAD_FACTOR, factor));
        }
        if (!scope.word(settings.control()).equals("arc-length")) {
            return new Control.Equal(goals.get(0), scope.count(settings.steps()));
        }
        Expression first = settings.firstStep();
        return new Control.Arc(
                goals,
                factor > 0,
                first == null ? OptionalDouble.empty() : OptionalDouble.of(scope.number(first)),
                scope.count(settings.maxSteps()));
    }

    private String message(PathSummary path, String lambda) {
        String limit = path.limit().isPresent()
                ? "The first limit point is at a load factor of "
                        + Numbers.format(path.limit().getAsDouble()) + ". "
                : "";
        return limit
                + switch (path.ending()) {
                    case ARRIVED ->
                        "The path reached its target at a load factor of " + lambda
                                + (limit.isEmpty() ? ", with no limit point on the way." : ".");
                    case NOTHING_MOVES -> "Nothing moves: the loads cancel, or act only on what is held.";
                    case STALLED -> "No step converges beyond a load factor of " + lambda + ". " + adviceOnStalling();
                    case OUT_OF_STEPS ->
                        "The path had not reached its target after " + path.steps() + " steps, at a load factor of "
                                + lambda + ". Check the target and its sign, or raise max_steps.";
                    case CANCELLED -> "Stopped at a load factor of " + lambda + ", short of the target.";
                };
    }

    private String adviceOnStalling() {
        return switch (scope.word(settings.control())) {
            case "load" ->
                "The structure probably has a limit point there, which load control cannot pass; arc length can.";
            case "displacement" ->
                "The monitor '" + settings.monitor()
                        + "' probably stands still or turns back there, which displacement control cannot follow; arc length can.";
            default ->
                "Look at the last shape for elements that are crushed or bent sharply, and refine the mesh there.";
        };
    }

    private static String instability(PathSummary.Bracket bracket, boolean hasMoments) {
        if (hasMoments) {
            return "The path may become unstable between load factors of " + Numbers.format(bracket.before(), 4)
                    + " and " + Numbers.format(bracket.after(), 4)
                    + ": the symmetric part of the stiffness stops being positive definite, which under applied moments proves nothing.";
        }
        return "The path passes a bifurcation at a load factor of " + Numbers.format(bracket.after(), 3)
                + ". A real structure buckles there or sooner, and does not reach the states beyond. Add an imperfection to follow it.";
    }
}
