package dev.brink.analysis.sweep;

import dev.brink.model.Analysis;
import dev.brink.model.Grid;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.result.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The grid of a sweep. The first parameter runs fastest, so that the points of a curve follow each other. */
record Axes(Axis first, Optional<Axis> second) {
    static Axes of(Analysis.Sweep sweep, Scope scope) {
        return new Axes(
                Axis.of(scope.model(), sweep.parameter(), Grid.first(sweep, scope)),
                Optional.ofNullable(sweep.second())
                        .map(name -> Axis.of(scope.model(), name, Grid.second(sweep, scope))));
    }

    int size() {
        return first.values().size() * second.map(axis -> axis.values().size()).orElse(1);
    }

    List<Quantity> quantities() {
        return both().stream().map(Axis::quantity).toList();
    }

    /** The parameters at a point, by name. */
    Map<String, Double> at(int index) {
        Map<String, Double> row = new LinkedHashMap<>();
        both().forEach(axis -> row.put(axis.name(), value(axis, index)));
        return row;
    }

    Model modelAt(Model base, int index) {
        Model model = base;
        for (Axis axis : both()) {
            model = axis.set(model, value(axis, index));
        }
        return model;
    }

    String label(int index) {
        return both().stream().map(axis -> axis.label(value(axis, index))).collect(Collectors.joining(", "));
    }

    private List<Axis> both() {
        return Stream.concat(Stream.of(first), second.stream()).toList();
    }

    private double value(Axis axis, int index) {
        int count = first.values().size();
        return axis.values().get(axis.equals(first) ? index % count : index / count);
    }
}
