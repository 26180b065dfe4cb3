package dev.brink.structure.solve;

/**
 * A state on the path, with what is needed to go on from it.
 *
 * @param rate du/dλ; never changed
 * @param rising whether the load factor grows as the path goes on
 * @param reach the greatest sizes so far, against which tolerances and steps are set
 */
record PathPoint(State state, double[] rate, boolean rising, int negativePivots, Reach reach) {
    /** The greatest motion, force and load factor, as magnitudes. */
    record Reach(double motion, double force, double lambda) {
        static final Reach NONE = new Reach(0, 0, 0);

        Reach including(State state, Metric metric) {
            return new Reach(
                    Math.max(motion, metric.motion(state.configuration().motion())),
                    Math.max(
                            force,
                            Math.max(
                                    metric.force(state.balance().load()),
                                    metric.force(state.balance().reaction()))),
                    Math.max(lambda, Math.abs(state.lambda())));
        }
    }

    PathPoint heading(boolean up) {
        return new PathPoint(state, rate, up, negativePivots, reach);
    }

    double lambda() {
        return state.lambda();
    }

    /** The sign of dλ/ds. */
    double direction() {
        return rising ? 1 : -1;
    }
}
