package dev.brink.model;

import dev.brink.model.shape.Expression;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A formula of random parameters and of an analysis's outputs, compiled once for many samples. */
public final class Calculation {
    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, ToDoubleFunction<Map<String, Double>>> derived = new LinkedHashMap<>();
    private final Set<String> outputs;
    private final ToDoubleFunction<Map<String, Double>> formula;

    /** Every name that is not a parameter is taken for an output. */
    public Calculation(Scope scope, Expression expression) {
        Model model = scope.model();
        Formula parsed = new Formula(expression.text());
        outputs = new LinkedHashSet<>(parsed.names());
        outputs.removeAll(model.parameters().keySet());
        values.putAll(scope.variables(parsed, outputs));
        formula = parsed.compile();
        for (String name : Dependence.of(model, expression)) {
            values.put(name, scope.number(new Expression(name)));
            Parameter parameter = Objects.requireNonNull(model.parameters().get(name));
            if (!parameter.isRandom() && !new Formula(parameter.value()).names().isEmpty()) {
                derived.put(name, new Formula(parameter.value()).compile());
            }
        }
    }

    public Set<String> outputs() {
        return Collections.unmodifiableSet(outputs);
    }

    /** The value for some random parameters, in the model's units, and all its outputs; NaN where it has none. */
    public synchronized double at(Map<String, Double> given) {
        outputs.forEach(name -> values.put(name, Double.NaN));
        values.replaceAll(given::getOrDefault);
        derived.forEach((name, function) -> values.put(name, function.applyAsDouble(values)));
        double value = formula.applyAsDouble(values);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
