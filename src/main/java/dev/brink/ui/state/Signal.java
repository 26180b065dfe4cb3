package dev.brink.ui.state;

import java.util.ArrayList;
import java.util.List;

/** Tells its watchers that something has changed. They then read whatever they show. */
public final class Signal {
    private final List<Runnable> watchers = new ArrayList<>();

    /** Runs the watcher now, and after every change. */
    public void watch(Runnable watcher) {
        watchers.add(watcher);
        watcher.run();
    }

    void fire() {
        List.copyOf(watchers).forEach(Runnable::run);
    }
}
