package dev.brink.analysis;

import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.result.Outline;
import dev.brink.result.Result;
import dev.brink.result.RunListener;

/** Runs a model's analyses. Bad input is an {@link InvalidModelException}; every other outcome is a result. */
public final class Analyses {
    private Analyses() {}

    /** The mesh with its supports and loads, without solving. */
    public static Outline preview(Model model, Cancellation cancellation) {
        cancellation.check();
        throw new InvalidModelException("geometry", "'" + model.title() + "' cannot be meshed yet");
    }

    /** Runs the named analysis, or with an empty name the model's first. */
    public static Result run(Model model, String analysis, Execution execution, RunListener listener) {
        listener.started(preview(model, execution.cancellation()));
        throw new InvalidModelException("analyses." + analysis, "cannot be solved yet");
    }
}
