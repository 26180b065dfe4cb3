package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import java.util.List;
import java.util.Map;

/** A published or measured curve of the load factor against a monitor. */
public record Reference(
        @Key(doc = "Where it comes from, for the plot's legend.", sample = "Test")
        String source,

        @Key(doc = "The monitor that it gives values of.", refers = "monitors")
        String monitor,

        @Key(
                doc = "The values of parameters for which it holds. With any others it is not drawn.",
                otherwise = "{}",
                role = Key.Role.SELF_CHECKED)
        Map<String, Expression> when,

        @Key(doc = "The load factors.", sample = "[0, 1]") List<Expression> factors,

        @Key(doc = "The monitor's value at each, in the model's units.", sample = "[0, 1]")
        List<Expression> values)
        implements Checked {

    public boolean holdsIn(Scope scope) {
        return when.entrySet().stream().allMatch(condition -> {
            double wanted = scope.number(condition.getValue());
            return Math.abs(scope.number(new Expression(condition.getKey())) - wanted) <= 1e-9 * Math.abs(wanted);
        });
    }

    @Override
    public void check(Scope scope, Findings findings) {
        findings.require(
                factors.size() == values.size(),
                "values",
                "there must be one value for each of the " + factors.size() + " factors");
        when.forEach((name, value) -> {
            try {
                scope.number(new Expression(name));
                scope.number(value);
            } catch (BadValueException e) {
                findings.require(false, "when." + name, e.reason());
            }
        });
    }
}
