package dev.brink.ui.results;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.brink.numeric.Numbers;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Quantity;
import dev.brink.ui.state.Run;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.Copying;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;

/** The history of a run, a row for each frame. It grows as the run does, and its selected row is the current frame. */
final class FrameTable extends TableView<Frame> {
    private static final KeyCombination COPY = KeyCombination.keyCombination("Shortcut+C");
    private static final double PADDING = 18;
    private static final double WRAPPED = 0.7;
    private static final double LEAST_WIDTH = 76;
    private static final double MOST_WIDTH = 170;

    private final Workbench bench;
    private final OnChange<Layout> layout = new OnChange<>(this::arrange);
    private boolean following;

    /** A sweep's rows need no label, since its parameters are columns. */
    private record Layout(List<Quantity> columns, boolean labelled) {}

    FrameTable(Workbench bench, String id) {
        this.bench = bench;
        setId(id);
        getStyleClass().addAll("frame-table", Styles.STRIPED, Tweaks.EDGE_TO_EDGE);
        setMinSize(0, 0);
        setPlaceholder(Widgets.paragraph("Rows appear here as they are solved.", "empty-state"));
        setContextMenu(new ContextMenu(Widgets.menuItem("Copy the table", this::copy)));
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (COPY.match(key)) {
                copy();
                key.consume();
            }
        });
        getSelectionModel().selectedIndexProperty().addListener((index, old, now) -> {
            if (!following && now.intValue() >= 0) {
                bench.playhead().moveTo(now.intValue());
            }
        });
    }

    /** With a row of headings, and every digit that matters. */
    static List<List<String>> cells(Run run) {
        List<Quantity> columns = columnsOf(run);
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(Stream.of("Frame"), columns.stream().map(Quantity::caption))
                .toList());
        for (Frame frame : run.frames()) {
            Stream<String> cells = columns.stream().map(column -> Copying.cell(value(frame, column)));
            table.add(Stream.concat(Stream.of(frame.label()), cells).toList());
        }
        return table;
    }

    void show(Run run) {
        following = true;
        layout.offer(new Layout(columnsOf(run), !run.isSweep()));
        List<Frame> frames = run.frames();
        if (getItems().size() > frames.size()
                || !getItems().equals(frames.subList(0, getItems().size()))) {
            getItems().clear();
        }
        getItems().addAll(frames.subList(getItems().size(), frames.size()));
        int current = bench.playhead().index();
        if (current != getSelectionModel().getSelectedIndex()) {
            getSelectionModel().clearAndSelect(current);
            scrollTo(Math.max(0, current - 2));
        }
        following = false;
    }

    private void copy() {
        bench.runs().shown().map(FrameTable::cells).ifPresent(Copying::table);
    }

    private void arrange(Layout next) {
        getColumns().clear();
        if (next.labelled) {
            addColumn("Frame", "", Frame::label).setPrefWidth(MOST_WIDTH);
        }
        for (Quantity quantity : next.columns) {
            addColumn(quantity.label(), quantity.unit(), frame -> figure(value(frame, quantity)))
                    .getStyleClass()
                    .add(Tweaks.ALIGN_RIGHT);
        }
    }

    /** The heading has two lines: the name over its unit, or else the name alone, wrapped. */
    private TableColumn<Frame, String> addColumn(String name, String unit, Function<Frame, String> text) {
        String caption = unit.isEmpty() ? name : name + "\n" + unit;
        Label heading = Widgets.label(caption, "heading");
        heading.setWrapText(true);
        heading.setTooltip(Widgets.tooltip(caption));
        TableColumn<Frame, String> column = new TableColumn<>();
        column.setGraphic(heading);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        double width = new Text(caption).getLayoutBounds().getWidth() * (unit.isEmpty() ? WRAPPED : 1) + PADDING;
        column.setPrefWidth(Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, width)));
        getColumns().add(column);
        return column;
    }

    private static List<Quantity> columnsOf(Run run) {
        return run.outline().map(Outline::columns).orElse(List.of());
    }

    private static double value(Frame frame, Quantity column) {
        return frame.history().getOrDefault(column.key(), Double.NaN);
    }

    private static String figure(double value) {
        return Double.isNaN(value) ? "–" : Numbers.format(value);
    }
}
