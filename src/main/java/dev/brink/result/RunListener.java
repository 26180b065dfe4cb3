package dev.brink.result;

import dev.brink.numeric.Progress;

/** Hears a run as it goes, on the solver's thread. The solver waits for it. */
public interface RunListener {
    RunListener SILENT = new RunListener() {};

    /** Called once, before any frame. */
    default void started(Outline outline) {}

    default void frame(Frame frame) {}

    /** Hears a frame, and gives the one that the run is to keep: the same, or an equal one that is read from disk. */
    default Frame keep(Frame frame) {
        frame(frame);
        return frame;
    }

    /** Called for each iteration, or each piece of work. It may wait, which pauses the solver. */
    default void progress(Progress progress) {}
}
