package dev.brink.ui.results;

import atlantafx.base.theme.Styles;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import dev.brink.result.Influence;
import dev.brink.result.Outline;
import dev.brink.ui.chance.InfluencePanel;
import dev.brink.ui.plot.PlotView;
import dev.brink.ui.state.Run;
import dev.brink.ui.state.Verdict;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;

/** One of the run's charts, drawn as its frames arrive. A click on the curve goes to that frame. */
public final class ChartPanel extends BorderPane {
    private final Workbench bench;
    private final PlotView plot = new PlotView();
    private final InfluencePanel influence;
    private final FrameValues values;
    private final ComboBox<String> chooser = Widgets.styled(new ComboBox<>(), Styles.SMALL);
    private final Label stale = Widgets.label(Verdict.Standing.STALE.label(), "badge", "stale");
    private final ToggleButton compare = Widgets.styled(new ToggleButton("Compare"), Styles.SMALL);
    private final Label empty = Widgets.paragraph("Curves are drawn here as the model is solved.", "empty-state");
    private final OnChange<List<String>> titles = new OnChange<>(this::offer);

    /** Progress is reported far more often than a frame arrives, and must not repaint the chart. */
    private final OnChange<Drawing> drawing =
            new OnChange<>(next -> plot.show(next.chart(), next.frames(), next.earlier()));

    private record Drawing(Chart chart, List<Frame> frames, List<Chart.Points> earlier) {}

    public ChartPanel(Workbench bench, ObservableValue<Boolean> dark) {
        this.bench = bench;
        plot.darkProperty().bind(dark);
        plot.setOnPick(bench.playhead()::moveTo);
        influence = new InfluencePanel(bench.playhead()::moveTo, dark);
        chooser.setId("chart-chooser");
        chooser.setOnAction(event -> refresh());
        stale.setMinWidth(USE_PREF_SIZE);
        compare.setId("compare");
        compare.setSelected(true);
        compare.setMinWidth(USE_PREF_SIZE);
        compare.setTooltip(Widgets.tooltip("Draw the curves of earlier runs behind this one"));
        compare.setOnAction(event -> refresh());
        Label title = new Label("Plot");
        title.setMinWidth(USE_PREF_SIZE);
        setTop(Widgets.header(title, stale, compare, chooser));
        values = new FrameValues(bench);
        StackPane layers = new StackPane(plot, influence, empty);
        layers.setMinSize(0, 0);
        setCenter(layers);
        setMinHeight(160);
        bench.changed().watch(this::refresh);
    }

    private void offer(List<String> offered) {
        String chosen = chooser.getValue();
        chooser.getItems().setAll(offered);
        chooser.getSelectionModel().select(chosen == null ? 0 : Math.max(0, offered.indexOf(chosen)));
        Widgets.setShown(chooser, offered.size() > 1);
    }

    private void refresh() {
        Optional<Run> run = bench.runs().shown().filter(shown -> shown.outline().isPresent());
        List<Chart> charts = run.flatMap(Run::outline)
                .or(bench.preview()::outline)
                .map(Outline::charts)
                .orElse(List.of());
        List<Influence> influences = run.map(Run::influences).orElse(List.of());
        titles.offer(Stream.concat(
                        charts.stream().map(Chart::title),
                        influences.isEmpty() ? Stream.empty() : InfluencePanel.VIEWS.stream())
                .toList());
        boolean outdated = run.isPresent() && bench.isStale();
        Widgets.setShown(stale, outdated);
        plot.setOpacity(outdated ? 0.45 : 1);
        influence.setOpacity(plot.getOpacity());
        influence.setVisible(
                !influences.isEmpty() && chooser.getSelectionModel().getSelectedIndex() >= charts.size());
        plot.setVisible(!charts.isEmpty() && !influence.isVisible());
        setBottom(influence.isVisible() ? null : values);
        if (charts.isEmpty()) {

            Widgets.setShown(compare, false);
            Widgets.setShown(empty, true);
            return;
        }
        Widgets.setShown(empty, false);
        if (influence.isVisible()) {
            Widgets.setShown(compare, false);
            influence.show(influences, chooser.getValue());
            return;
        }
        int chosen = Math.min(
                charts.size() - 1, Math.max(0, chooser.getSelectionModel().getSelectedIndex()));
        Chart chart = charts.get(chosen);
        List<Chart.Points> earlier = run.map(
                        shown -> Comparison.of(shown, chart, bench.runs().all()))
                .orElse(List.of());
        Widgets.setShown(compare, !earlier.isEmpty());
        drawing.offer(
                new Drawing(chart, run.map(Run::frames).orElse(List.of()), compare.isSelected() ? earlier : List.of()));
        plot.setCurrent(bench.playhead().index());
    }
}
