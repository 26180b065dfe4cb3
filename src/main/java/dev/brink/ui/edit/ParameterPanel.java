package dev.brink.ui.edit;

import dev.brink.model.Parameter;
import dev.brink.model.Problem;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javafx.scene.layout.VBox;

/** All the model's parameters, to be changed before a run. */
final class ParameterPanel extends VBox {
    private final Workbench bench;
    private final Predicate<Parameter> listed;
    private final Map<String, ParameterRow> rows = new LinkedHashMap<>();
    private final OnChange<List<String>> names = new OnChange<>(this::rebuild);

    ParameterPanel(Workbench bench) {
        this(bench, parameter -> true);
    }

    ParameterPanel(Workbench bench, Predicate<Parameter> listed) {
        this.listed = listed;
        this.bench = bench;
        getStyleClass().add("parameters");
    }

    void show(List<Problem> problems) {
        Map<String, Parameter> parameters = parameters();
        names.offer(List.copyOf(parameters.keySet()));
        parameters.forEach(
                (name, parameter) -> Objects.requireNonNull(rows.get(name)).show(parameter, problems));
    }

    private Map<String, Parameter> parameters() {
        Map<String, Parameter> parameters = new LinkedHashMap<>(bench.model().parameters());
        parameters.values().removeIf(listed.negate());
        return parameters;
    }

    private void rebuild(List<String> unused) {
        rows.clear();
        parameters().forEach((name, parameter) -> rows.put(name, new ParameterRow(bench, name, parameter)));
        getChildren().setAll(rows.values());
    }
}
