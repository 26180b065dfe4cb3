package dev.brink.ui.plot;

import dev.brink.result.Chart;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Quantity;
import dev.brink.ui.widget.Choice;
import dev.brink.ui.widget.Widgets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Plots any column of a run's history against any other. */
public final class AxesChooser extends GridPane {
    private final Choice<Quantity> across;
    private final Choice<Quantity> up;
    private final CheckBox logAcross = new CheckBox("log");
    private final CheckBox logUp = new CheckBox("log");

    public AxesChooser(Runnable onChange) {
        across = new Choice<>("axis-x", Quantity::caption, onChange);
        up = new Choice<>("axis-y", Quantity::caption, onChange);
        getStyleClass().add("plot-controls");
        addRow(0, Widgets.fixedLabel("Plot"), up, logUp);
        addRow(1, Widgets.fixedLabel("against"), across, logAcross);
        setHgrow(up, Priority.ALWAYS);
        for (CheckBox box : List.of(logAcross, logUp)) {
            box.setMinWidth(USE_PREF_SIZE);
            box.setTooltip(Widgets.tooltip("A logarithmic axis, which shows only positive values"));
            box.setOnAction(event -> onChange.run());
        }
    }

    public Optional<Drawing> drawing(Outline outline, List<Frame> frames) {
        across.offer(outline.columns(), 0);
        up.offer(outline.columns(), 1);
        return across.chosen()
                .flatMap(x -> up.chosen()
                        .map(y -> new Chart(
                                y.label() + " against " + x.label(),
                                x,
                                y,
                                curves(outline, x, y),
                                List.of(),
                                logAcross.isSelected(),
                                logUp.isSelected())))
                .map(chart -> new Drawing(chart, frames, List.of(), true));
    }

    /** The rows are joined, and parted into the curves of a family, as on the run's own chart. */
    private static List<Chart.Curve> curves(Outline outline, Quantity x, Quantity y) {
        Map<Map<String, Double>, Chart.Curve> family = new LinkedHashMap<>();
        for (Chart.Curve own : outline.charts().stream()
                .limit(1)
                .flatMap(chart -> chart.curves().stream())
                .toList()) {
            String name = own.where().isEmpty() ? y.label() : own.name();
            family.putIfAbsent(own.where(), new Chart.Curve(name, x.key(), y.key(), own.joined(), "", own.where()));
        }
        return family.isEmpty() ? List.of(new Chart.Curve(y.label(), x.key(), y.key())) : List.copyOf(family.values());
    }
}
