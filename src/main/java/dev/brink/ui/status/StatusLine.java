package dev.brink.ui.status;

import atlantafx.base.theme.Styles;
import dev.brink.model.Units;
import dev.brink.numeric.Progress;
import dev.brink.ui.state.Run;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.Widgets;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import org.controlsfx.control.StatusBar;

/** What is being solved, or else what happened last; and the size and units of the model. */
public final class StatusLine extends StatusBar {
    private final Workbench bench;
    private final Label facts = Widgets.label("", Styles.TEXT_MUTED);

    public StatusLine(Workbench bench) {
        this.bench = bench;
        facts.setMaxHeight(Double.MAX_VALUE);
        facts.setPadding(new Insets(0, 0, 0, 12));
        getRightItems().add(facts);
        bench.changed().watch(this::refresh);
        bench.log().changed().watch(this::refresh);
    }

    /** As a progress bar takes it. */
    static double fraction(Progress progress) {
        return Double.isNaN(progress.fraction()) ? ProgressIndicator.INDETERMINATE_PROGRESS : progress.fraction();
    }

    private void refresh() {
        Optional<Run> run = bench.runs().running().stream().findFirst();
        setText(run.map(solving -> solving.title()
                        + (solving.isPaused() ? ": paused after " : ": ")
                        + solving.progress().text())
                .orElse(bench.log().latest()));
        setProgress(run.filter(solving -> !solving.isPaused())
                .map(solving -> fraction(solving.progress()))
                .orElse(0.0));
        Units units = bench.model().units();
        String mesh = bench.frame()
                .map(shown -> counts(shown.elementCount(), shown.nodeCount()))
                .or(() -> bench.preview()
                        .outline()
                        .map(shown -> counts(shown.elementCount(), shown.mesh().nodeCount())))
                .orElse("");
        facts.setText((bench.preview().isBusy() ? "meshing…  ·  " : mesh)
                + (units == null ? "no units" : units.length() + ", " + units.force()));
    }

    private static String counts(int elements, int nodes) {
        return elements + (elements == 1 ? " element" : " elements") + "  ·  " + nodes + " nodes  ·  ";
    }
}
