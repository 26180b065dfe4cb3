package dev.brink.ground;

import dev.brink.numeric.TooLargeException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** The answers of two tasks that can each be run again. */
record Both<A, B>(A first, B second) {
    static <A, B> Both<A, B> inTurn(Supplier<A> first, Supplier<B> second) {
        B early = second.get();
        return new Both<>(first.get(), early);
    }

    /** The first runs on the calling thread. One that finds no room beside the other is run again, alone. */
    static <A, B> Both<A, B> atOnce(Supplier<A> first, Supplier<B> second) {
        CompletableFuture<Optional<B>> aside = CompletableFuture.supplyAsync(() -> ifRoom(second), Both::startThread);
        Optional<A> here;
        try {
            here = ifRoom(first);
        } finally {
            aside.exceptionally(failure -> Optional.empty()).join();
        }
        Optional<B> there = result(aside);
        return new Both<>(here.orElseGet(first), there.orElseGet(second));
    }

    private static <T> Optional<T> ifRoom(Supplier<T> task) {
        try {
            return Optional.of(task.get());
        } catch (TooLargeException | OutOfMemoryError crowded) {
            return Optional.empty();
        }
    }

    private static void startThread(Runnable task) {
        Thread thread = new Thread(task, "brink-mechanism");
        thread.setDaemon(true);
        thread.start();
    }

    private static <T> T result(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
