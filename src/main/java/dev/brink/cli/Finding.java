package dev.brink.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.io.ResultJson;
import dev.brink.numeric.Numbers;
import dev.brink.result.Result;
import dev.brink.result.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/**
 * What a check found.
 *
 * @param fault why there is no result; empty if there is one
 */
record Finding(Check check, Interval reference, Interval result, String fault) {
    static final List<String> HEADINGS =
            List.of("Run", "Output", "Reference", "Result", "Error", "Tolerance", "Verdict", "Source");

    static Finding of(Check check, Interval reference, Result run) {
        Interval none = new Interval(Double.NaN, Double.NaN);
        if (run.status() != Status.COMPLETED) {
            return new Finding(check, reference, none, "The run did not complete. " + run.message());
        }
        Interval result = Interval.of(check.output(), key -> run.output(key).orElse(Double.NaN));
        return result.low() <= result.high()
                ? new Finding(check, reference, result, "")
                : new Finding(check, reference, none, "The run gave no value for '" + check.output() + "'.");
    }

    double error() {
        return result.errorAgainst(reference);
    }

    boolean passed() {
        return Math.abs(error()) <= check.tolerance();
    }

    /** The text under each of the {@link #HEADINGS}. */
    List<String> cells() {
        return List.of(
                check.run(),
                check.output(),
                reference.text(),
                fault.isEmpty() ? result.text() : "none",
                errorText(),
                new BigDecimal(Numbers.format(100 * check.tolerance())).toPlainString() + "%",
                passed() ? "pass" : "FAIL",
                check.source());
    }

    private String errorText() {
        if (!fault.isEmpty()) {
            return "";
        }
        boolean bounds = result.low() < result.high() || reference.low() < reference.high();
        return bounds && error() == 0 ? "within" : String.format(Locale.ROOT, "%+.2f%%", 100 * error());
    }

    ObjectNode json() {
        ObjectNode json = ResultJson.object().put("run", check.run()).put("output", check.output());
        json.putArray("reference").add(reference.low()).add(reference.high());
        json.putArray("result").add(ResultJson.number(result.low())).add(ResultJson.number(result.high()));
        json.set("error", ResultJson.number(error()));
        return json.put("tolerance", check.tolerance())
                .put("passed", passed())
                .put("source", check.source())
                .put("message", fault);
    }
}
