package dev.brink.structure.solve;

import dev.brink.numeric.Vectors;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Steps of a chosen length of motion, which shorten where the path turns. Angles are measured with the motion and the
 * load factor each scaled by its greatest size so far, so the steps are the same in any units.
 */
final class ArcLength implements Stepper {
    /** The turn of the tangent in a step that is aimed for, in radians. */
    private static final double AIMED_TURN = 0.12;
    /** A chord that is further than this from either tangent may have left the branch. */
    private static final double WIDEST_ANGLE = 0.3;
    /** The most that a step may cover of the way to a goal, and of the motion so far. */
    private static final double OF_GOAL = 0.05;

    private static final double OF_REACH = 0.25;
    /** Against the motion so far: a step that is this short may turn by any angle, as at a kink. */
    private static final double KINK = 1e-5;

    /** The same for a material that yields or wrinkles, whose path is all kinks. */
    private static final double FREQUENT_KINK = 2e-3;

    private static final double SHORTEST = 1e-8;
    private static final int MOST_CUTS = 40;

    private final Newton newton;
    private final Metric metric;
    private final List<Goal> goals;
    private final double firstRise;
    private final double firstLength;
    private double length;

    ArcLength(Newton newton, List<Goal> goals, PathPoint start, double firstRise) {
        this.newton = newton;
        this.goals = goals;
        this.firstRise = firstRise;
        metric = newton.metric();
        firstLength = firstRise * metric.motion(start.rate());
        length = firstLength;
    }

    /** A twentieth of the way to the nearest goal, as the tangent sees it. */
    static double usualRise(List<Goal> goals, PathPoint point) {
        return goals.stream()
                .mapToDouble(goal -> OF_GOAL * Math.abs(goal.span() / goal.slope(point)))
                .min()
                .orElseThrow();
    }

    @Override
    public Optional<Taken> next(PathPoint from) {
        if (newton.isTensile() && from.reach().motion() == 0) {
            return tauten(from);
        }
        double speed = metric.motion(from.rate());
        length = Math.min(length, longestRise(from) * speed);
        for (int cuts = 0; cuts < MOST_CUTS && length > SHORTEST * from.reach().motion(); cuts++, length /= 2) {
            double rise = from.direction() * length / speed;
            Optional<Goal> near = goals.stream()
                    .filter(goal -> share(goal, from, rise) > 0 && share(goal, from, rise) < 1.3)
                    .min(Comparator.comparingDouble(goal -> share(goal, from, rise)));
            Optional<Step> step = near.isPresent()
                    ? newton.advance(from, near.get().gauge(), near.get().remaining(from))
                    : newton.stride(from, rise);
            if (step.isPresent() && followsPath(step.get()) && !overshoots(step.get(), near)) {
                double growth = Math.min(cuts == 0 ? 2 : 1, Math.max(0.4, AIMED_TURN / turn(step.get())));
                length = Math.min(
                        growth * metric.motion(step.get().chord()),
                        Math.max(firstLength, OF_REACH * step.get().to().reach().motion()));
                return Optional.of(new Taken(step.get(), true, near.isPresent()));
            }
        }
        return Optional.empty();
    }

    /** A flat sheet has no tangent to follow, so its first step is one of load, well short of any goal. */
    private Optional<Taken> tauten(PathPoint from) {
        for (double rise = firstRise; rise > SHORTEST * firstRise; rise /= 2) {
            Optional<Step> step = newton.advance(from, Gauge.LOAD_FACTOR, from.direction() * rise)
                    .filter(taken -> !overshoots(taken, Optional.empty()));
            if (step.isPresent()) {
                length = OF_REACH * metric.motion(step.get().chord());
                return Optional.of(new Taken(step.get(), true, false));
            }
        }
        return Optional.empty();
    }

    private double longestRise(PathPoint from) {
        return Math.max(firstRise, Math.min(from.reach().lambda(), usualRise(goals, from)));
    }

    /** The part of a step that it would take to reach a goal. */
    private static double share(Goal goal, PathPoint from, double rise) {
        return goal.remaining(from) / (rise * goal.slope(from));
    }

    private boolean overshoots(Step step, Optional<Goal> aimedAt) {
        return goals.stream()
                .anyMatch(goal -> !aimedAt.equals(Optional.of(goal))
                        && goal.remaining(step.from()) * goal.remaining(step.to()) <= 0);
    }

    private boolean followsPath(Step step) {
        if (metric.motion(step.chord())
                < (newton.hasKinks() ? FREQUENT_KINK : KINK)
                        * step.from().reach().motion()) {
            return true;
        }
        Heading chord = heading(step, step.chord(), step.rise());
        return angle(chord, tangent(step, step.from())) < WIDEST_ANGLE
                && angle(chord, tangent(step, step.to())) < WIDEST_ANGLE
                && !Stepper.hidesBifurcation(step, metric);
    }

    /** A direction in the scaled space of motion and load factor. */
    private record Heading(double[] motion, double lambda) {}

    private double turn(Step step) {
        return angle(tangent(step, step.from()), tangent(step, step.to()));
    }

    private Heading tangent(Step step, PathPoint point) {
        return heading(step, Vectors.times(point.direction(), point.rate()), point.direction());
    }

    private Heading heading(Step step, double[] motion, double lambda) {
        PathPoint.Reach reach = step.to().reach();
        double size = Math.hypot(metric.motion(motion) / reach.motion(), lambda / reach.lambda());
        return new Heading(Vectors.times(1 / (size * reach.motion()), motion), lambda / (size * reach.lambda()));
    }

    private double angle(Heading a, Heading b) {
        return Math.acos(Math.max(-1, Math.min(1, metric.dot(a.motion, b.motion) + a.lambda * b.lambda)));
    }
}
