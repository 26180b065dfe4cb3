package dev.brink.ui.state;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Where work is done.
 *
 * @param window the FX thread
 * @param files one task at a time, so that saves land in order
 * @param compute for previews and thumbnails
 */
public record Threads(Executor window, Executor files, Executor compute) {
    public static Threads around(Executor window) {
        return new Threads(
                window,
                Executors.newSingleThreadExecutor(Threads::daemon),
                Executors.newCachedThreadPool(Threads::daemon));
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "brink-background");
        thread.setDaemon(true);
        return thread;
    }
}
