package dev.brink.ground;

import dev.brink.numeric.Progress;

/** Hears of a limit analysis as it runs, never from two threads at once. */
@FunctionalInterface
public interface CycleListener {
    void cycle(Cycle cycle);

    default void progress(Progress progress) {}
}
