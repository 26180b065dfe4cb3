package dev.brink.api;

/** Hears a run as it goes. A run makes one call at a time, on any of its threads, and waits for it. */
@FunctionalInterface
public interface Listener {
    /** A converged state. */
    void reached(State state);

    /**
     * An iteration, or a piece of work.
     *
     * @param fraction of the whole run, from 0 to 1; NaN when that cannot be told
     */
    default void progress(String text, double fraction) {}
}
