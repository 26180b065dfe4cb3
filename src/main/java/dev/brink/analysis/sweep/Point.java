package dev.brink.analysis.sweep;

import dev.brink.result.Output;
import dev.brink.result.Result;
import dev.brink.result.Status;
import java.util.List;

/** What is kept of one run of a sweep. A run that fell short has no outputs. */
record Point(boolean completed, String message, List<String> warnings, List<Output> outputs) {
    static Point of(Result result) {
        boolean completed = result.status() == Status.COMPLETED;
        return new Point(completed, result.message(), result.warnings(), completed ? result.outputs() : List.of());
    }
}
