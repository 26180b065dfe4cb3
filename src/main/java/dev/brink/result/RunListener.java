package dev.brink.result;

import dev.brink.numeric.Progress;

/** Hears a run as it goes, on the solver's thread. Every method must return quickly. */
public interface RunListener {
    RunListener SILENT = new RunListener() {};

    /** Called once, before any frame. */
    default void started(Outline outline) {}

    default void frame(Frame frame) {}

    default void progress(Progress progress) {}
}
