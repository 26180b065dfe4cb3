package dev.brink.ui.status;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Tweaks;
import dev.brink.analysis.Job;
import dev.brink.numeric.Progress;
import dev.brink.ui.state.Run;
import dev.brink.ui.state.Runs;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The latest steps of the solver, newest first. A residual's bar shortens with each digit that is gained. */
final class IterationList extends ListView<Job.Report> {
    private static final double DIGITS = 12;

    IterationList(Runs runs) {
        setId("iterations");
        getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "iterations");
        setPlaceholder(Widgets.paragraph(
                "Each iteration is listed here with its residuals. Step (F6) takes them one at a time.",
                "empty-state"));
        setCellFactory(list -> new Row());
        OnChange<List<Job.Report>> reports = new OnChange<>(latest -> {
            List<Job.Report> newestFirst = new ArrayList<>(latest);
            Collections.reverse(newestFirst);
            getItems().setAll(newestFirst);
        });
        runs.changed().watch(() -> reports.offer(runs.shown().map(Run::reports).orElse(List.of())));
    }

    private static final class Row extends ListCell<Job.Report> {
        Row() {
            // With no width of its own, the cell takes the list's.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Job.@Nullable Report report, boolean empty) {
            super.updateItem(report, empty);
            setGraphic(report == null ? null : line(report.progress()));
        }

        private static Node line(Progress progress) {
            Label place = new Label(progress.text());
            place.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            HBox line = Widgets.styled(new HBox(place, new Spacer()), "iteration");
            for (Progress.Residual residual : progress.residuals()) {
                Label value = Widgets.fixedLabel(residual.name() + "  "
                        + String.format(Locale.ROOT, "%.1e", residual.value()).replace('-', '−'));
                value.getStyleClass().add("residual");
                value.setStyle(Widgets.bar(1 + Math.log10(residual.value()) / DIGITS));
                line.getChildren().add(value);
            }
            return line;
        }
    }
}
