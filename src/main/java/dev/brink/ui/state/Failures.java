package dev.brink.ui.state;

import dev.brink.model.InvalidModelException;
import dev.brink.numeric.TooLargeException;

/** Words for what a background task threw. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        if (failure instanceof InvalidModelException || failure instanceof TooLargeException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. Use a coarser mesh, or start Brink with more, as in BRINK_OPTS=-Xmx16g.";
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "A fault in Brink itself: " + failure + (trace.length == 0 ? "" : " at " + trace[0]);
    }
}
