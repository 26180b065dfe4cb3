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
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;

/** Where the panels of an open model sit: the model on the left, its shape in the middle, the results on the right. */
final class Workspace extends BorderPane {
    private static final double LEFT_WIDTH = 330;
    private static final double RIGHT_WIDTH = 380;

    Workspace(Workbench bench, ItemActions items, Viewport viewport, BooleanProperty dark, double width) {
        SplitPane left = column(new ModelTree(bench, items), new Inspector(bench, items), 0.45);
        SplitPane middle = column(new ShapePanel(bench, viewport), new Drawer(bench), 0.76);
        SplitPane right = column(new ChartPanel(bench, dark), new AnswerPanel(bench), 0.52);
        left.setMinWidth(260);
        middle.setMinWidth(360);
        right.setMinWidth(260);
        SplitPane columns = new SplitPane(left, middle, right);
        SplitPane.setResizableWithParent(left, false);
        columns.setDividerPositions(LEFT_WIDTH / width, 1 - RIGHT_WIDTH / width);
        setCenter(columns);
        setBottom(new StatusLine(bench));
    }

    private static SplitPane column(Node top, Node bottom, double share) {
        SplitPane column = new SplitPane(top, bottom);
        column.setOrientation(Orientation.VERTICAL);
        column.setDividerPositions(share);
        return column;
    }
}
