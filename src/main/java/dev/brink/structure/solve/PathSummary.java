package dev.brink.structure.solve;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a path ended, and what it passed.
 *
 * @param limit the load factor at the first limit point
 * @param bifurcation where a stable path first became unstable without a limit point
 */
public record PathSummary(
        Ending ending, int steps, int iterations, OptionalDouble limit, Optional<Bracket> bifurcation) {
    /** Why it ended. */
    public enum Ending {
        ARRIVED,
        /** The loads act only on what is held. */
        NOTHING_MOVES,
        /** Not even the shortest step converged on the same branch. */
        STALLED,
        OUT_OF_STEPS,
        CANCELLED
    }

    /** The load factors just before and just after something. */
    public record Bracket(double before, double after) {}
}
