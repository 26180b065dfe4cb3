package dev.brink.ui.results;

import atlantafx.base.theme.Styles;
import dev.brink.numeric.Numbers;
import dev.brink.result.Quantity;
import dev.brink.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Figures down the side and cases across the top. The use of a limit has a bar, and is marked when it is over 1. */
final class CheckTable extends ScrollPane {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final double NAME_WIDTH = 120;
    private static final double CASE_WIDTH = 72;

    /** A column: the value of each figure, by its key. */
    record Case(String name, Map<String, Double> values) {}

    private final GridPane grid = Widgets.styled(new GridPane(), "checks");
    private final List<String> lines = new ArrayList<>();

    /** A click anywhere in a column picks its case. */
    CheckTable(String heading, List<Quantity> figures, List<Case> cases, IntConsumer onPick) {
        ColumnConstraints names = new ColumnConstraints(NAME_WIDTH, NAME_WIDTH, Double.MAX_VALUE);
        names.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().add(names);
        List<Label> titles = new ArrayList<>(List.of(Widgets.paragraph(heading, "subheading")));
        cases.forEach(each -> titles.add(Widgets.label(each.name(), "case")));
        addRow(titles, onPick);
        for (Quantity figure : figures) {
            List<Label> row = new ArrayList<>(List.of(Widgets.paragraph(nameOf(figure), Styles.TEXT_MUTED)));
            for (Case each : cases) {
                Label cell = cell(figure, each.values().getOrDefault(figure.key(), Double.NaN));
                cell.setId("output-" + figure.key() + (each.name().isEmpty() ? "" : "-" + each.name()));
                row.add(cell);
            }
            addRow(row, onPick);
        }
        cases.forEach(each -> grid.getColumnConstraints().add(new ColumnConstraints()));
        setContent(grid);
        setFitToWidth(true);
        setVbarPolicy(ScrollBarPolicy.NEVER);
        minHeightProperty().bind(grid.heightProperty());
        prefHeightProperty().bind(grid.heightProperty());
    }

    /** The table as text, with tabs between its columns. */
    List<String> lines() {
        return lines;
    }

    /** Marks the case that the viewport shows; -1 for none. */
    void setCurrent(int index) {
        grid.getChildren()
                .forEach(cell -> cell.pseudoClassStateChanged(CURRENT, GridPane.getColumnIndex(cell) == index + 1));
    }

    private void addRow(List<Label> row, IntConsumer onPick) {
        for (int column = 1; column < row.size(); column++) {
            int index = column - 1;
            Label cell = row.get(column);
            cell.setOnMouseClicked(event -> onPick.accept(index));
            cell.setAlignment(Pos.CENTER_RIGHT);
            cell.setMinWidth(USE_PREF_SIZE);
            cell.setMaxWidth(Double.MAX_VALUE);
        }
        row.forEach(cell -> cell.setMaxHeight(Double.MAX_VALUE));

        grid.addRow(lines.size(), row.toArray(Label[]::new));
        lines.add(row.stream().map(Label::getText).collect(Collectors.joining("\t")));
    }

    private static Label cell(Quantity figure, double value) {
        if (!figure.isUse()) {
            return Widgets.label(Numbers.format(value), "value");
        }
        Label cell = Widgets.label(useInWords(value), "value", "use");
        cell.setPrefWidth(CASE_WIDTH);
        if (value > 1) {
            cell.getStyleClass().add("over");
        }
        cell.setStyle(Widgets.bar(value));
        return cell;
    }

    /** Rounded up, so that a use over 1 never reads as 1.00. */
    private static String useInWords(double use) {
        return (use > 1 ? "▲ " : "") + String.format(Locale.ROOT, "%.2f", Math.ceil(100 * use) / 100);
    }

    /** The heading has said what a use is. */
    private static String nameOf(Quantity figure) {
        String name = figure.caption().replaceFirst("^Use of the (?=.)", "");
        return figure.isUse() ? name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) : name;
    }
}
