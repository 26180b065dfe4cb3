package dev.brink.analysis.trial;

import dev.brink.model.Model;
import dev.brink.numeric.Execution;
import dev.brink.result.Result;
import dev.brink.result.RunListener;

/** Validates a model and runs one of its analyses. */
@FunctionalInterface
public interface Solver {
    Result run(Model model, String analysis, Execution execution, RunListener listener);
}
