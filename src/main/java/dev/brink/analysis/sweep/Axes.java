package dev.brink.analysis.sweep;

import dev.brink.model.Analysis;
import dev.brink.model.Grid;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.numeric.Numbers;
import dev.brink.result.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The grid of a sweep. The first parameter runs fastest, so that the points of a curve follow each other. */
record Axes(Quantity first, List<Double> values, Optional<Quantity> second, List<Double> secondValues) {

    static Axes of(Analysis.Sweep sweep, Scope scope) {
        return new Axes(
                quantity(scope.model(), sweep.parameter()),
                Grid.first(sweep, scope),
                Optional.ofNullable(sweep.second()).map(name -> quantity(scope.model(), name)),
                Grid.second(sweep, scope));
    }

    private static Quantity quantity(Model model, String name) {
        return new Quantity(
                name, name, Objects.requireNonNull(model.parameters().get(name)).unit());
    }

    int size() {
        return values.size() * Math.max(1, secondValues.size());
    }

    List<Quantity> quantities() {
        return Stream.concat(Stream.of(first), second.stream()).toList();
    }

    /** The parameters at a point, by name. */
    Map<String, Double> at(int index) {
        Map<String, Double> row = new LinkedHashMap<>();
        row.put(first.key(), values.get(index % values.size()));
        second.ifPresent(other -> row.put(other.key(), secondValues.get(index / values.size())));
        return row;
    }

    String label(int index) {
        return at(index).entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Numbers.format(entry.getValue()))
                .collect(Collectors.joining(", "));
    }
}
