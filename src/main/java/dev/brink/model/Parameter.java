package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named number, choice among words, or random variable. */
public record Parameter(
        @Key(
                doc = "A number, an expression of other parameters, or one of the choices.",
                role = Key.Role.SHORTHAND,
                otherwise = "''",
                sample = "1")
        String value,

        @Key(
                doc = "Makes it random. Outside a reliability analysis it stands at its mean.",
                words = {"normal", "lognormal", "gumbel", "weibull", "gamma", "uniform", "truncated-normal"})
        @Nullable
        String distribution,

        @Key(doc = "The mean of the distribution, in place of the value.", role = Key.Role.SELF_CHECKED) @Nullable
        Expression mean,

        @Key(doc = "The standard deviation of the distribution.", role = Key.Role.SELF_CHECKED) @Nullable
        Expression sd,

        @Key(doc = "Where a truncated normal distribution is cut off below.", role = Key.Role.SELF_CHECKED) @Nullable
        Expression lower,

        @Key(doc = "Where a truncated normal distribution is cut off above.", role = Key.Role.SELF_CHECKED) @Nullable
        Expression upper,

        @Key(doc = "The unit of the value and its range, where it is a bare number.", otherwise = "''")
        String unit,

        @Key(doc = "The low end of the slider.", role = Key.Role.SELF_CHECKED) @Nullable
        Expression min,

        @Key(doc = "The high end of the slider.", role = Key.Role.SELF_CHECKED) @Nullable
        Expression max,

        @Key(doc = "The words to choose among. With none, the parameter is a number.", otherwise = "[]")
        List<String> choices,

        @Key(doc = "What it means.", otherwise = "''") String description) {

    public boolean isChoice() {
        return !choices.isEmpty();
    }

    public boolean isRandom() {
        return distribution != null;
    }

    /** What it stands at outside a reliability analysis. */
    public String nominal() {
        return mean == null ? value : mean.text();
    }

    /** The same parameter with another value or mean, in its own unit. */
    public Parameter at(double number) {
        return new Parameter(
                Double.toString(number), distribution, null, sd, lower, upper, unit, min, max, choices, description);
    }

    /** The same parameter as one sample of it, in its own unit. */
    public Parameter sampled(double number) {
        return new Parameter(
                Double.toString(number), null, null, null, null, null, unit, null, null, choices, description);
    }

    /** The keys of a distribution that it has. */
    public Map<String, Expression> statistics() {
        Map<String, Expression> given = new LinkedHashMap<>();
        Optional.ofNullable(mean).ifPresent(expression -> given.put("mean", expression));
        Optional.ofNullable(sd).ifPresent(expression -> given.put("sd", expression));
        Optional.ofNullable(lower).ifPresent(expression -> given.put("lower", expression));
        Optional.ofNullable(upper).ifPresent(expression -> given.put("upper", expression));
        return given;
    }
}
