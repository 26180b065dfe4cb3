package dev.brink.analysis.reliability;

import dev.brink.analysis.trial.Trials;
import dev.brink.model.Correlation;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Parameter;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.RecordShape;
import dev.brink.reliability.Distribution;
import dev.brink.reliability.Distributions;
import dev.brink.reliability.Nataf;
import dev.brink.reliability.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model's random parameters. Their values are in their own units. */
public final class Variables {
    private final Model model;
    private final Nataf nataf;
    private final List<String> names;
    private final double[] perOwnUnit;

    Variables(Scope scope) {
        model = scope.model();
        names = List.copyOf(model.randomParameters().keySet());
        perOwnUnit = model.randomParameters().values().stream()
                .mapToDouble(scope::perOwnUnit)
                .toArray();
        double[][] pearson = new double[names.size()][names.size()];
        IntStream.range(0, names.size()).forEach(i -> pearson[i][i] = 1);
        for (Correlation correlation : Correlation.of(model)) {
            int i = names.indexOf(correlation.first());
            int j = names.indexOf(correlation.second());
            pearson[i][j] = scope.number(correlation.coefficient());
            pearson[j][i] = pearson[i][j];
        }
        List<Variable> variables =
                names.stream().map(name -> variable(scope, name)).toList();
        try {
            nataf = new Nataf(variables, pearson);
        } catch (IllegalArgumentException e) {
            throw new InvalidModelException("correlations", String.valueOf(e.getMessage()));
        }
    }

    /** A random parameter of a valid model. */
    public static Variable variable(Scope scope, String name) {
        Parameter parameter = Objects.requireNonNull(scope.model().parameters().get(name));
        double mean = scope.inOwnUnit(parameter, parameter.nominal());
        double sd = number(scope, parameter, parameter.sd(), Double.NaN);
        try {
            Distribution distribution = switch (Objects.requireNonNull(parameter.distribution())) {
                case "normal" -> Distributions.normal(mean, sd);
                case "lognormal" -> Distributions.lognormal(mean, sd);
                case "gumbel" -> Distributions.gumbel(mean, sd);
                case "weibull" -> Distributions.weibull(mean, sd);
                case "gamma" -> Distributions.gamma(mean, sd);
                case "uniform" -> Distributions.uniform(mean, sd);
                case "truncated-normal" ->
                    Distributions.truncatedNormal(
                            mean,
                            sd,
                            number(scope, parameter, parameter.lower(), Double.NEGATIVE_INFINITY),
                            number(scope, parameter, parameter.upper(), Double.POSITIVE_INFINITY));
                default -> throw new IllegalStateException(parameter.distribution());
            };
            return new Variable(name, distribution, mean, sd);
        } catch (IllegalArgumentException e) {
            throw new InvalidModelException("parameters." + name, String.valueOf(e.getMessage()));
        }
    }

    private static double number(Scope scope, Parameter parameter, @Nullable Expression given, double otherwise) {
        return given == null ? otherwise : scope.inOwnUnit(parameter, given.text());
    }

    Nataf nataf() {
        return nataf;
    }

    List<String> names() {
        return names;
    }

    String unit(int index) {
        return Objects.requireNonNull(model.parameters().get(names.get(index))).unit();
    }

    /** By name and in the model's units, as formulas take them. */
    Map<String, Double> forFormulas(double[] x) {
        Map<String, Double> values = new HashMap<>();
        for (int i = 0; i < x.length; i++) {
            values.put(names.get(i), x[i] * perOwnUnit[i]);
        }
        return values;
    }

    /** A model in which nothing is random any more. */
    Model sampled(Model base, double[] x) {
        Model sample = RecordShape.with(Model.class, base, "correlations", List.of());
        for (int i = 0; i < x.length; i++) {
            double value = x[i];
            sample = Trials.withParameter(sample, names.get(i), parameter -> parameter.sampled(value));
        }
        return sample;
    }
}
