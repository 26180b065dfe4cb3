package dev.brink.ui.viewport;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Does work on a thread of its own and hands each result to the FX thread. One task runs at a time and only the newest
 * waits, so neither thread can fall behind. All methods are for the FX thread.
 */
public final class Latest {
    private final ExecutorService thread;
    private @Nullable Runnable waiting;
    private boolean busy;
    private int era;

    public Latest(String name) {
        thread = Executors.newSingleThreadExecutor(task -> {
            Thread daemon = new Thread(task, name);
            daemon.setDaemon(true);
            return daemon;
        });
    }

    /** A failure of the work goes to the thread's handler of uncaught exceptions, and later work goes on. */
    public <T> void submit(Supplier<T> work, Consumer<T> then) {
        int submitted = era;
        waiting = () -> {
            try {
                T result = work.get();
                Platform.runLater(() -> {
                    if (era == submitted) {
                        then.accept(result);
                    }
                });
            } finally {
                Platform.runLater(this::startNext);
            }
        };
        if (!busy) {
            startNext();
        }
    }

    boolean idle() {
        return !busy;
    }

    /** Drops whatever is waiting, and the result of whatever is running. */
    void cancel() {
        era++;
        waiting = null;
    }

    public void dispose() {
        cancel();
        thread.shutdown();
    }

    private void startNext() {
        Runnable next = waiting;
        waiting = null;
        busy = false;
        if (next != null && !thread.isShutdown()) {
            busy = true;
            thread.execute(next);
        }
    }
}
