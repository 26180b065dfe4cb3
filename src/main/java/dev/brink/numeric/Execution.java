package dev.brink.numeric;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** How a computation may run: on how many threads, and until when. */
public record Execution(int threads, Cancellation cancellation) {
    private static final int CHUNK = 32;

    public static Execution serial() {
        return new Execution(1, new Cancellation());
    }

    /** Calls {@code body} for every index below {@code count}, in no set order, checking for a stop as it goes. */
    public void forEach(int count, IntConsumer body) {
        forEach(count, CHUNK, body);
    }

    /** As {@link #forEach}, for a body so slow that each call is worth a thread. */
    public void forEachSlow(int count, IntConsumer body) {
        forEach(count, 1, body);
    }

    /** For one of several computations that run side by side. */
    public Execution single() {
        return new Execution(1, cancellation);
    }

    private void forEach(int count, int chunk, IntConsumer body) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int start = next.getAndAdd(chunk);
                    start < count && !cancellation.isRequested();
                    start = next.getAndAdd(chunk)) {
                for (int i = start; i < Math.min(count, start + chunk); i++) {
                    body.accept(i);
                }
            }
        };
        int workers = Math.min(threads, count / chunk);
        if (workers <= 1) {
            worker.run();
        } else {
            IntStream.range(0, workers).parallel().forEach(ignored -> worker.run());
        }
        cancellation.check();
    }
}
