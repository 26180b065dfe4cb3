package dev.brink.ground;

import dev.brink.numeric.Progress;

/** Hears of a limit analysis as it runs, never from two threads at once. */
@FunctionalInterface
public interface CycleListener<F> {
    void cycle(Cycle<F> cycle);

    default void progress(Progress progress) {}
}
