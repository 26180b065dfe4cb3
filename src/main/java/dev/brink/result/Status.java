package dev.brink.result;

/** How a run ended. */
public enum Status {
    /** It reached its target. */
    COMPLETED,
    /** It was stopped or fell short. Its frames are converged states, but not the one asked for. */
    INCOMPLETE,
    /** It has nothing to show. */
    FAILED
}
