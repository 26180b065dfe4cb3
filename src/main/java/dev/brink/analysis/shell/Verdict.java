package dev.brink.analysis.shell;

import dev.brink.result.Output;
import dev.brink.result.Status;
import java.util.List;

/** What a solver's run comes to, apart from its frames. */
record Verdict(Status status, String message, List<String> warnings, List<Output> outputs, int steps, int iterations) {
    static Verdict without(Status status, String message) {
        return new Verdict(status, message, List.of(), List.of(), 0, 0);
    }
}
