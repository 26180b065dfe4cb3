package dev.brink.structure.solve;

import dev.brink.numeric.Vectors;
import java.util.Optional;

/** Load or displacement control. A step that is too long is taken in parts, of which only the last is reported. */
final class EqualSteps implements Stepper {
    /** A step is measured in this many parts, so that they add up exactly. */
    private static final long PARTS = 1 << 16;

    private final Newton newton;
    private final Goal goal;
    private final int steps;
    private final boolean bracketsBifurcations;
    private long done;
    private long stride = PARTS;

    EqualSteps(Newton newton, Goal goal, int steps, boolean bracketsBifurcations) {
        this.newton = newton;
        this.goal = goal;
        this.steps = steps;
        this.bracketsBifurcations = bracketsBifurcations;
    }

    @Override
    public Optional<Taken> next(PathPoint from) {
        long tried = Math.min(stride, PARTS - done % PARTS);
        for (long parts = tried; parts > 0; ) {
            boolean shortest = parts == 1;
            double amount = goal.remaining(from) - goal.span() * (1 - (double) (done + parts) / (steps * PARTS));
            Optional<Step> converged = newton.advance(from, goal.gauge(), amount);
            Optional<Step> step = converged.filter(
                    taken -> (shortest || newton.isTensile()) ? isContinuous(taken, amount) : isSmooth(taken, amount));
            if (step.isPresent()) {
                done += parts;
                stride = parts < tried ? parts : Math.min(PARTS, 2 * stride);
                return Optional.of(new Taken(step.get(), done % PARTS == 0, done == steps * PARTS));
            }
            double borneOut =
                    converged.map(taken -> shareBorneOut(taken, amount)).orElse(1.0);
            parts = Math.min(parts / 2, Long.highestOneBit(Math.max(1, (long) (parts * borneOut))));
        }
        return Optional.empty();
    }

    /** A structure that stiffens goes only this share of its tangent's way, so a smooth step is no longer than that. */
    private double shareBorneOut(Step step, double amount) {
        return newton.metric().motion(step.chord()) / newton.metric().motion(predicted(step.from(), amount));
    }

    /** Newton's method may converge on a far branch. On the same one, the tangents at both ends explain the chord. */
    private boolean isSmooth(Step step, double amount) {
        Metric metric = newton.metric();
        double[] first = predicted(step.from(), amount);
        double[] last = predicted(step.to(), amount);
        double ratio = metric.motion(last) / metric.motion(first);
        double[] unexplained = Vectors.plus(step.chord(), -0.5, Vectors.plus(first, 1, last));
        return ratio > 1.0 / 3
                && ratio < 3
                && metric.motion(unexplained) <= 0.25 * metric.motion(step.chord())
                && !(bracketsBifurcations && Stepper.hidesBifurcation(step, metric));
    }

    /** The shortest step, or any step of fabric, may pass a kink in the path, but not a jump. */
    private boolean isContinuous(Step step, double amount) {
        Metric metric = newton.metric();
        return metric.motion(step.chord())
                <= 2
                        * Math.max(
                                metric.motion(predicted(step.from(), amount)),
                                metric.motion(predicted(step.to(), amount)));
    }

    private double[] predicted(PathPoint point, double amount) {
        return Vectors.times(amount / goal.slope(point), point.rate());
    }
}
