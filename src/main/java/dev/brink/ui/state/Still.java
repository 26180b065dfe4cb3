package dev.brink.ui.state;

import dev.brink.result.Frame;

/** One frame of one run. */
public record Still(Run run, int index) {
    /** The frame that sums up a run which has any: its last state, or its first mode. */
    public static Still closing(Run run) {
        return new Still(run, run.isModal() ? 0 : run.frames().size() - 1);
    }

    public Frame frame() {
        return run.frames().get(index);
    }

    public String title() {
        return run.title() + " · " + frame().label();
    }
}
