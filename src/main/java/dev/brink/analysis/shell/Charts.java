package dev.brink.analysis.shell;

import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.result.Chart;
import dev.brink.result.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The plots of a path: the load factor against the monitors, one plot for each unit. */
final class Charts {
    static final Quantity LAMBDA = new Quantity("lambda", "Load factor", "");

    private Charts() {}

    static List<Chart> of(Scope scope, List<Quantity> watched) {
        return watched.stream()
                .collect(Collectors.groupingBy(Quantity::unit, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> chart(scope, alike))
                .toList();
    }

    private static Chart chart(Scope scope, List<Quantity> alike) {
        String names = alike.stream().map(Quantity::label).collect(Collectors.joining(", "));
        List<Chart.Curve> curves = alike.stream()
                .map(quantity -> new Chart.Curve(quantity.label(), quantity.key(), LAMBDA.key()))
                .toList();
        List<Chart.Points> published = scope.model().references().values().stream()
                .filter(reference -> reference.holdsIn(scope))
                .filter(reference ->
                        alike.stream().anyMatch(quantity -> quantity.key().equals(reference.monitor())))
                .map(reference -> new Chart.Points(
                        reference.source(), numbers(scope, reference.values()), numbers(scope, reference.factors())))
                .toList();
        return new Chart(
                "Load against " + names,
                new Quantity(alike.get(0).key(), names, alike.get(0).unit()),
                LAMBDA,
                curves,
                published);
    }

    private static List<Double> numbers(Scope scope, List<Expression> expressions) {
        return expressions.stream().map(scope::number).toList();
    }
}
