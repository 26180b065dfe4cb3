package dev.brink.ui.chance;

import atlantafx.base.theme.Styles;
import dev.brink.numeric.Numbers;
import dev.brink.render.plot.Importance;
import dev.brink.result.Influence;
import dev.brink.result.Output;
import dev.brink.ui.widget.Widgets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Each variable's share of the uncertainty, the greatest first, beside its value at the design point. */
final class ImportanceBars extends GridPane {
    ImportanceBars() {
        getStyleClass().add("importance");
    }

    /** Takes the limit state's outputs by their keys, such as {@code design_c}. */
    void show(Influence influence, Function<String, Optional<Output>> outputs) {
        getChildren().clear();
        if (influence.importance().length == 0) {
            add(Widgets.paragraph("This method finds no importance factors. FORM does.", "empty-state"), 0, 0);
            return;
        }
        add(
                heading(
                        "Share of the uncertainty",
                        "How much of the variance of the linearised limit state is due to it"),
                0,
                0,
                3,
                1);
        if (influence.designPoint().length > 0) {
            add(heading("Design value", "Its value in the likeliest way of failing"), 3, 0);
            add(heading("÷ mean", "The partial factor on the mean that this implies"), 4, 0);
        }
        int row = 0;
        for (int variable : new Importance(influence).ranked()) {
            String name = influence.variables().get(variable);
            double share = influence.importance()[variable];
            ProgressBar bar = new ProgressBar(share);
            bar.setMaxWidth(Double.MAX_VALUE);
            bar.setPrefWidth(30);
            setHgrow(bar, Priority.ALWAYS);
            addRow(
                    ++row,
                    Widgets.label(name),
                    bar,
                    figure("importance-" + name, String.format(Locale.ROOT, "%.1f%%", 100 * share)),
                    figure("design-" + name, brief(outputs.apply("design_" + name))),
                    figure("partial-" + name, brief(outputs.apply("partial_" + name))));
        }
    }

    private static String brief(Optional<Output> output) {
        return output.map(found -> (Numbers.format(found.value(), 3) + " "
                                + found.quantity().unit())
                        .strip())
                .orElse("");
    }

    private static Label heading(String text, String help) {
        Label heading = Widgets.fixedLabel(text);
        heading.getStyleClass().add(Styles.TEXT_MUTED);
        heading.setTooltip(Widgets.tooltip(help));
        return heading;
    }

    private static Label figure(String id, String text) {
        Label figure = Widgets.fixedLabel(text);
        figure.setId(id);
        setHalignment(figure, HPos.RIGHT);
        return figure;
    }
}
