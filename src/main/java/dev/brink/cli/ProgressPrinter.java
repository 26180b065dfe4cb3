package dev.brink.cli;

import dev.brink.numeric.Progress;
import dev.brink.result.Outline;
import dev.brink.result.RunListener;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;

/** Prints a line about a run now and then: enough to see it move, and few enough for a log. */
final class ProgressPrinter implements RunListener {
    private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final PrintWriter err;
    private long lastPrinted = System.nanoTime();

    ProgressPrinter(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void started(Outline outline) {
        if (outline.mesh().nodeCount() > 0) {
            err.println("Solving: " + outline.mesh().nodeCount() + " nodes, " + outline.elementCount() + " elements");
        }
    }

    @Override
    public void progress(Progress progress) {
        long now = System.nanoTime();
        if (now - lastPrinted >= INTERVAL_NANOS) {
            lastPrinted = now;
            String share = Double.isNaN(progress.fraction()) ? "" : " (" + Math.round(100 * progress.fraction()) + "%)";
            err.println("  " + progress.text() + share);
        }
    }
}
