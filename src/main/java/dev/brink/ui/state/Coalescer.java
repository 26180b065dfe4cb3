package dev.brink.ui.state;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Turns any number of requests, from any thread, into one action at a time, so a fast solver cannot flood the window. */
final class Coalescer {
    private static final int PAUSE_MILLIS = 25;

    private final AtomicBoolean pending = new AtomicBoolean();
    private final Executor later;
    private final Runnable action;

    Coalescer(Executor target, Runnable action) {
        this.later = CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, target);
        this.action = action;
    }

    void request() {
        if (pending.compareAndSet(false, true)) {
            later.execute(() -> {
                pending.set(false);
                action.run();
            });
        }
    }
}
