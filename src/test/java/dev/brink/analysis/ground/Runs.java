package dev.brink.analysis.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.Analyses;
import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import dev.brink.result.Status;
import java.util.List;

/** Runs the examples of ground, changed as a test asks. */
final class Runs {
    private Runs() {}

    /** Each change is {@code parameter=value}, or {@code path.to.key=value} with semicolons for line ends. */
    static Model example(String name, String changes) {
        Model model = ModelEdits.setParameter(Examples.open(name).model(), "gap", "0.05");
        for (String change : changes.isEmpty() ? new String[0] : changes.split(" & ", -1)) {
            String[] parts = change.split("=", 2);
            model = parts[0].contains(".")
                    ? ModelEdits.set(model, parts[0], parts[1].replace(';', '\n'))
                    : ModelEdits.setParameter(model, parts[0], parts[1]);
        }
        return model;
    }

    static Result run(Model model) {
        return run(model, "");
    }

    static Result run(Model model, String analysis) {
        return Analyses.run(model, analysis, new Execution(2, new Cancellation()), RunListener.SILENT);
    }

    static Result run(String name, String changes) {
        return run(example(name, changes));
    }

    static void assertBrackets(Result result, double exact) {
        assertThat(result.status()).as(result.message()).isEqualTo(Status.COMPLETED);
        assertThat(result.output("lower").orElseThrow()).isLessThanOrEqualTo(exact + 1e-5 * Math.abs(exact));
        assertThat(result.output("upper").orElseThrow()).isGreaterThanOrEqualTo(exact - 1e-5 * Math.abs(exact));
    }

    /** A model in metres and kilonewtons, from its sections. */
    static Model model(String sections) {
        return ModelFile.parse("brink: 1\nunits: {length: m, force: kN}\n" + sections)
                .model();
    }

    /** Both runs complete, and some value lies in both brackets. */
    static void assertAgree(Result one, Result other) {
        assertThat(List.of(one.status(), other.status()))
                .as(one.message() + other.message())
                .containsOnly(Status.COMPLETED);
        assertThat(one.output("lower").orElseThrow())
                .isLessThanOrEqualTo(other.output("upper").orElseThrow());
        assertThat(other.output("lower").orElseThrow())
                .isLessThanOrEqualTo(one.output("upper").orElseThrow());
    }
}
