package dev.brink.ui.state;

import dev.brink.model.InvalidModelException;
import dev.brink.numeric.TooLargeException;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Words for what a background task threw. */
public final class Failures {
    private Failures() {}

    /** The same for a file that could not be read, with the line of each fault. */
    public static String describe(Throwable failure, Path file) {
        return failure instanceof InvalidModelException invalid
                ? invalid.problems().stream()
                        .map(problem -> problem.text(String.valueOf(file.getFileName())))
                        .collect(Collectors.joining("\n"))
                : describe(failure);
    }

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
