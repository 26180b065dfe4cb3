package dev.brink.analysis;

import dev.brink.analysis.ground.GroundStudy;
import dev.brink.analysis.shell.ShellStudy;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.model.Scope;
import dev.brink.model.Spelling;
import dev.brink.model.Validator;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.result.Outline;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import java.util.List;
import java.util.Set;

/** Runs a model's analyses. Bad input is an {@link InvalidModelException}; every other outcome is a result. */
public final class Analyses {
    private Analyses() {}

    /** The mesh with its supports and loads, without solving. */
    public static Outline preview(Model model, Cancellation cancellation) {
        Scope scope = validated(model);
        return model.isGround() ? GroundStudy.preview(scope, cancellation) : ShellStudy.preview(scope, cancellation);
    }

    /** Runs the named analysis, or with an empty name the model's first. */
    public static Result run(Model model, String analysis, Execution execution, RunListener listener) {
        Scope scope = validated(model);
        String name = chosen(model, analysis);
        return model.isGround()
                ? GroundStudy.run(scope, name, execution, listener)
                : ShellStudy.run(scope, name, execution, listener);
    }

    private static Scope validated(Model model) {
        List<Problem> problems = Validator.check(model);
        if (!problems.isEmpty()) {
            throw new InvalidModelException(problems);
        }
        return new Scope(model);
    }

    private static String chosen(Model model, String name) {
        Set<String> names = model.analyses().keySet();
        if (names.isEmpty()) {
            throw new InvalidModelException("analyses", "there is nothing to run; add an analysis");
        }
        if (!name.isEmpty() && !names.contains(name)) {
            throw new InvalidModelException("analyses", Spelling.unknown("analysis", name, names));
        }
        return name.isEmpty() ? names.iterator().next() : name;
    }
}
