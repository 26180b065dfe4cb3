package dev.brink.structure.solve;

/**
 * A converged move along the path.
 *
 * @param chord the sum of its increments of motion; never changed
 */
record Step(PathPoint from, PathPoint to, double[] chord) {
    double rise() {
        return to.lambda() - from.lambda();
    }

    boolean passesLimitPoint() {
        return from.rising() != to.rising();
    }

    /** Whether stability is lost in a way that a limit point does not explain. */
    boolean passesBifurcation() {
        return from.negativePivots() == 0 && to.negativePivots() > (passesLimitPoint() ? 1 : 0);
    }
}
