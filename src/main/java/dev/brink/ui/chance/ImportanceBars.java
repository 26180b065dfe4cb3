package dev.brink.ui.chance;

import dev.brink.render.plot.Importance;
import dev.brink.result.Influence;
import dev.brink.ui.widget.Widgets;
import java.util.Locale;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Each variable's share of the uncertainty, the greatest first. */
final class ImportanceBars extends GridPane {
    ImportanceBars() {
        getStyleClass().add("importance");
    }

    void show(Influence influence) {
        getChildren().clear();
        if (influence.importance().length == 0) {
            add(Widgets.paragraph("This method finds no importance factors. FORM does.", "empty-state"), 0, 0);
            return;
        }
        for (int variable : new Importance(influence).ranked()) {
            String name = influence.variables().get(variable);
            double share = influence.importance()[variable];
            ProgressBar bar = new ProgressBar(share);
            bar.setMaxWidth(Double.MAX_VALUE);
            Label figure = Widgets.label(String.format(Locale.ROOT, "%.1f%%", 100 * share));
            figure.setId("importance-" + name);
            figure.setMinWidth(USE_PREF_SIZE);
            setHgrow(bar, Priority.ALWAYS);
            setHalignment(figure, HPos.RIGHT);
            addRow(getChildren().size() / 3, Widgets.label(name), bar, figure);
        }
    }
}
