package dev.brink.optimize;

/**
 * Lengthens a step by steering away the few cones that block it: Gondzio's (1996) centrality correctors, each with a
 * weight found by search as in Colombo and Gondzio (2008). A corrector costs one solve and no factorisation.
 */
final class Recentring {
    private static final int MAX_CORRECTORS = 3;
    private static final double LONG_ENOUGH = 0.9;

    private static final double LEAST_GAIN = 0.02;

    /** A corrector is built for a step of this multiple of the last, and this much more. */
    private static final double HOPED_FACTOR = 1.5;

    private static final double HOPED_GAIN = 0.3;

    /** Products are well centred within this factor of their mean. */
    private static final double SPREAD = 3;

    private static final int WEIGHTS = 5;
    private static final double WEIGHT_RATIO = 0.6;

    private final Cones cones;
    private final Point point;
    private final NewtonSystem newton;
    private final Point corrector;
    private final double[] change;

    Recentring(ConicProblem problem, Point point, NewtonSystem newton) {
        this.cones = problem.cones;
        this.point = point;
        this.newton = newton;
        corrector = new Point(problem);
        change = new double[point.s.length];
    }

    void lengthen(Point direction, double sigma) {
        double mu = cones.mu(point);
        double step = cones.longestStep(point, direction, 1);
        for (int i = 0; i < MAX_CORRECTORS && step < LONG_ENOUGH; i++) {
            double hoped = Math.min(1, HOPED_FACTOR * step + HOPED_GAIN);
            double mean = mu * (1 - hoped * (1 - sigma));
            Band band = new Band(mean / SPREAD, mean * SPREAD);
            cones.recentre(point, direction, hoped, band, change);
            double product = (point.tau + hoped * direction.tau) * (point.kappa + hoped * direction.kappa);
            newton.solve(0, change, band.correction(product), corrector);

            double longer = addBestMultiple(direction, 1 / hoped, step);
            if (longer < step + LEAST_GAIN) {
                return;
            }
            step = longer;
        }
    }

    /** The step's length has a single peak over the weight, so the search ends at the first loss. Returns the step. */
    private double addBestMultiple(Point direction, double fullWeight, double stepWithout) {
        double added = 0;
        double bestWeight = 0;
        double bestStep = 0;
        for (int i = 0; i < WEIGHTS && bestStep < 1; i++) {
            double weight = fullWeight * Math.pow(WEIGHT_RATIO, i);
            direction.addToCones(weight - added, corrector);
            added = weight;
            double step = cones.longestStep(point, direction, 1);
            if (step <= bestStep) {
                break;
            }
            bestWeight = weight;
            bestStep = step;
        }
        double weight = bestStep > stepWithout ? bestWeight : 0;
        direction.addToCones(weight - added, corrector);
        direction.addToRest(weight, corrector);
        return Math.max(bestStep, stepWithout);
    }
}
