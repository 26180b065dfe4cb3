package dev.brink.ui.results;

import dev.brink.model.Analysis;
import dev.brink.model.Bounding;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.ui.chance.InfluencePanel;
import dev.brink.ui.plot.AxesChooser;
import dev.brink.ui.plot.Drawing;
import dev.brink.ui.plot.LineChooser;
import dev.brink.ui.plot.ResidualChart;
import dev.brink.ui.state.Run;
import dev.brink.ui.state.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;

/** The plots that are on offer for the run on show: its own, and those that the user makes. */
final class PlotMenu {
    static final String NONE = "No plot";
    static final String TABLE = "Table";

    private final Workbench bench;
    private final AxesChooser axes;
    private final LineChooser line;

    /**
     * One plot.
     *
     * @param excuse says why there is no drawing
     */
    record Entry(String title, Supplier<Optional<Drawing>> drawing, Supplier<String> excuse, List<Node> controls) {
        Entry(String title, Supplier<Optional<Drawing>> drawing, String excuse, Node... controls) {
            this(title, drawing, () -> excuse, List.of(controls));
        }
    }

    PlotMenu(Workbench bench, Runnable onChange) {
        this.bench = bench;
        axes = new AxesChooser(onChange);
        line = new LineChooser(onChange);
    }

    List<Entry> entries() {
        Run run = bench.runs().shown().orElse(null);
        Outline outline = run == null ? null : run.outline().orElse(null);
        List<Entry> entries = new ArrayList<>();
        if (run == null || outline == null) {
            chartsToCome().forEach(chart -> entries.add(own(chart, List.of())));
        } else {
            outline.charts().forEach(chart -> entries.add(own(chart, run.frames())));
            if (!run.influences().isEmpty()) {
                InfluencePanel.VIEWS.forEach(view -> entries.add(new Entry(view, Optional::empty, "")));
            }
            if (entries.isEmpty()) {
                entries.add(new Entry(NONE, Optional::empty, ""));
            }
            if (outline.columns().size() > 1) {
                entries.add(new Entry("Any two outputs", () -> axes.drawing(outline, run.frames()), "", axes));
            }
            if (outline.mesh().cellCount() > 0) {
                entries.add(alongLine(outline));
            }
            if (!outline.columns().isEmpty()) {
                entries.add(new Entry(TABLE, Optional::empty, ""));
            }
        }
        if (run != null
                && run.reports().stream()
                        .anyMatch(report -> !report.progress().residuals().isEmpty())) {
            entries.add(new Entry("Residuals", () -> ResidualChart.of(run.reports()), "Nothing was iterated lately."));
        }
        return entries;
    }

    void forget() {
        line.forget();
    }

    void dispose() {
        line.dispose();
    }

    /** The preview's charts are those of loading the model, which is not what every analysis does. */
    private List<Chart> chartsToCome() {
        Analysis chosen = bench.model().analyses().get(bench.analysis().get());
        return chosen instanceof Analysis.Path || chosen instanceof Bounding
                ? bench.preview().outline().map(Outline::charts).orElse(List.of())
                : List.of();
    }

    private static Entry own(Chart chart, List<Frame> frames) {
        return new Entry(chart.title(), () -> Optional.of(new Drawing(chart, frames, List.of(), true)), "");
    }

    private Entry alongLine(Outline outline) {
        Optional<Frame> frame = bench.frame().filter(shown -> !shown.fields().isEmpty());
        return new Entry(
                "Along a line",
                () -> frame.flatMap(shown -> line.drawing(outline, shown)),
                () -> frame.isPresent() ? line.trouble() : "Choose a frame that has results on the time line.",
                frame.isPresent() ? List.of(line) : List.of());
    }
}
