package dev.brink.ui;

import dev.brink.ui.edit.Inspector;
import dev.brink.ui.edit.ItemActions;
import dev.brink.ui.edit.ModelTree;
import dev.brink.ui.results.AnswerPanel;
import dev.brink.ui.results.ChartPanel;
import dev.brink.ui.results.ShapePanel;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.status.Drawer;
import dev.brink.ui.status.StatusLine;
import dev.brink.ui.viewport.Viewport;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;

/** Where the panels of an open model sit: the model on the left, its shape in the middle, the results on the right. */
final class Workspace extends BorderPane {
    private static final double LEFT_WIDTH = 320;
    private static final double DRAWER_HEIGHT = 160;
    private static final double CHART_SHARE = 0.53;

    private final SplitPane left;
    private final SplitPane middle;
    private final SplitPane right;
    private final SplitPane columns;
    private boolean arrangedByUser;

    Workspace(Workbench bench, ItemActions items, Viewport viewport, BooleanProperty dark) {
        left = column(new ModelTree(bench, items), new Inspector(bench, items), 260);
        middle = column(new ShapePanel(bench, viewport), new Drawer(bench), 455);
        ChartPanel chart = new ChartPanel(bench, dark);
        right = column(chart, new AnswerPanel(bench), 280);
        columns = new SplitPane(left, middle, right);
        SplitPane.setResizableWithParent(left, false);
        setCenter(columns);
        setBottom(new StatusLine(bench));
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> arrangedByUser |= isDivider(event.getTarget()));
        // A split pane rescales its dividers while it lays out a new size, so they are placed after that.
        layoutBoundsProperty().addListener(size -> Platform.runLater(this::arrange));
        arrange();
        bench.changed()
                .watch(() -> bench.runs()
                        .shown()
                        .ifPresentOrElse(
                                run -> run.outline()
                                        .ifPresent(outline -> setShown(
                                                chart, !outline.charts().isEmpty())),
                                () -> setShown(chart, true)));
    }

    /** A run with no curve leaves the whole column to its answer. */
    private void setShown(ChartPanel chart, boolean shown) {
        if (!shown) {
            right.getItems().remove(chart);
        } else if (!right.getItems().contains(chart)) {
            right.getItems().add(0, chart);
            right.setDividerPositions(CHART_SHARE);
        }
    }

    private void arrange() {
        double width = Math.max(1000, getWidth());
        double height = Math.max(500, getHeight());
        if (!arrangedByUser) {
            columns.setDividerPositions(LEFT_WIDTH / width, 0.72);
            left.setDividerPositions(Math.min(0.44, 380 / height));
            middle.setDividerPositions(1 - DRAWER_HEIGHT / height);
            right.setDividerPositions(CHART_SHARE);
        }
    }

    private static boolean isDivider(Object target) {
        return target instanceof Node node
                && (node.getStyleClass().contains("split-pane-divider")
                        || (node.getParent() != null && isDivider(node.getParent())));
    }

    private static SplitPane column(Node top, Node bottom, double minWidth) {
        SplitPane column = new SplitPane(top, bottom);
        column.setOrientation(Orientation.VERTICAL);
        column.setMinWidth(minWidth);
        return column;
    }
}
