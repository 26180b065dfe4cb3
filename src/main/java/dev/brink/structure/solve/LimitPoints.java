package dev.brink.structure.solve;

import java.util.Optional;

/** Locates the state within a step at which the load factor turns. */
final class LimitPoints {
    private static final int MOST_TRIALS = 20;
    /** The load factor is stationary there, so its error is the square of this. */
    private static final double FLAT = 1e-4;

    /** At a kink the slope never vanishes, so the load factor is bracketed instead, to this part of itself. */
    private static final double KINK = 1e-4;

    private LimitPoints() {}

    /** Finds the zero of dλ/ds along the chord, by false position in its Illinois form. */
    static PathPoint locate(Newton newton, Step step) {
        Gauge along = Gauge.ofMotion(newton.metric().dual(step.chord()));
        PathPoint from = step.from();
        double older = 0;
        double newer = along.read(step.chord(), 0);
        double olderSlope = 1 / along.read(from.rate(), 1);
        double newerSlope = 1 / along.read(step.to().rate(), 1);
        double steepest = Math.max(Math.abs(olderSlope), Math.abs(newerSlope));
        double narrow = KINK * step.to().reach().lambda() / steepest;
        PathPoint extreme = further(from, step.to(), from.direction());
        for (int trial = 0;
                trial < MOST_TRIALS && Math.abs(newerSlope) > FLAT * steepest && Math.abs(newer - older) > narrow;
                trial++) {
            double place = (older * newerSlope - newer * olderSlope) / (newerSlope - olderSlope);
            Optional<Step> part = newton.advance(from, along, place);
            if (part.isEmpty()) {
                break;
            }
            extreme = further(extreme, part.get().to(), from.direction());
            double slope = 1 / along.read(part.get().to().rate(), 1);
            if (slope * newerSlope < 0) {
                older = newer;
                olderSlope = newerSlope;
            } else {
                olderSlope /= 2;
            }
            newer = place;
            newerSlope = slope;
        }
        return extreme;
    }

    private static PathPoint further(PathPoint a, PathPoint b, double direction) {
        return direction * (b.lambda() - a.lambda()) > 0 ? b : a;
    }
}
