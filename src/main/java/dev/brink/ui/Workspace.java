package dev.brink.ui;

import dev.brink.ui.edit.Inspector;
import dev.brink.ui.edit.ItemActions;
import dev.brink.ui.edit.ModelTree;
import dev.brink.ui.results.AnswerPanel;
import dev.brink.ui.results.ChartPanel;
import dev.brink.ui.results.ShapePanel;
import dev.brink.ui.sketch.Modeller;
import dev.brink.ui.state.Settings;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.status.Drawer;
import dev.brink.ui.status.StatusLine;
import dev.brink.ui.viewport.Viewport;
import dev.brink.ui.widget.OnChange;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** Where the panels of an open model sit: the model on the left, its shape in the middle, the results on the right. */
final class Workspace extends BorderPane {
    private static final String KEY = "dividers";
    private static final double LEFT_WIDTH = 320;
    private static final double RIGHT_WIDTH = 280;
    private static final double CHART_SHARE = 0.53;

    private final Workbench bench;
    private final ShapePanel shape;
    private final ChartPanel chart;
    private final BorderPane shapeSlot = new BorderPane();
    private final BorderPane chartSlot = new BorderPane();

    private final SplitPane columns;
    private final List<SplitPane> splits;
    private final StatusLine status;
    private final Settings settings;
    private @Nullable Presentation presentation;

    /** Until there is something to run, the drawing has the room of the results. */
    private boolean drafting;

    Workspace(
            Workbench bench,
            ItemActions items,
            Viewport viewport,
            Modeller modeller,
            ChartPanel chart,
            Settings settings,
            ObservableValue<Boolean> dark) {
        this.bench = bench;
        this.chart = chart;
        this.settings = settings;
        shape = new ShapePanel(bench, viewport, modeller);
        status = new StatusLine(bench);
        SplitPane left = column(new ModelTree(bench, items), new Inspector(bench, items, dark), 260);
        SplitPane middle = column(shapeSlot, new Drawer(bench), 455);
        SplitPane right = column(chartSlot, new AnswerPanel(bench), RIGHT_WIDTH);
        columns = new SplitPane(left, middle, right);
        splits = List.of(columns, left, middle, right);
        SplitPane.setResizableWithParent(left, false);
        setPresenting(false);
        columns.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!drafting && isDivider(event.getTarget())) {
                rememberDividers();
            }
        });
        // A split pane rescales its dividers while it lays out a new size, so they are placed after that.
        columns.layoutBoundsProperty().addListener(size -> Platform.runLater(this::arrange));
        chart.folded().addListener((property, old, now) -> {
            // A run with no curve leaves the whole column to its answer.
            chartSlot.setMaxHeight(now ? USE_PREF_SIZE : Double.MAX_VALUE);
            arrange();
        });
        arrange();
        OnChange<Boolean> bare = new OnChange<>(now -> {
            drafting = now;
            right.setVisible(!now);
            right.setMinWidth(now ? 0 : RIGHT_WIDTH);
            right.setMaxWidth(now ? 0 : Double.MAX_VALUE);
            arrange();
        });
        bench.changed()
                .watch(() -> bare.offer(bench.model().analyses().isEmpty()
                        && bench.runs().shown().isEmpty()));
    }

    void setPresenting(boolean presenting) {
        if (presentation != null) {
            presentation.giveBack();
        }
        shapeSlot.setCenter(presenting ? null : shape);
        chartSlot.setCenter(presenting ? null : chart);
        chart.setZoom(presenting ? Presentation.ZOOM : 1);
        setBottom(presenting ? null : status);
        if (presenting) {
            presentation = presentation == null ? new Presentation(bench) : presentation;
            presentation.borrow(shape, chart);
        }
        setCenter(presenting ? presentation : columns);
    }

    void resetLayout() {
        settings.setLayout(KEY, List.of());
        arrange();
    }

    private List<SplitPane.Divider> dividers() {
        return splits.stream().flatMap(split -> split.getDividers().stream()).toList();
    }

    private void rememberDividers() {
        List<Double> now = new ArrayList<>(
                dividers().stream().map(SplitPane.Divider::getPosition).toList());
        if (chart.folded().getValue()) {
            now.set(now.size() - 1, positions().get(now.size() - 1));
        }
        settings.setLayout(KEY, now);
    }

    /** As the user left them, or else to suit the size of the window. */
    private List<Double> positions() {
        double width = Math.max(1000, getWidth());
        double height = Math.max(500, getHeight());
        List<Double> kept = settings.layout(KEY);
        return kept.size() == dividers().size() && kept.stream().allMatch(share -> share >= 0 && share <= 1)
                ? kept
                : List.of(
                        LEFT_WIDTH / width,
                        0.72,
                        Math.min(0.44, 380 / height),
                        Math.max(0.73, 1 - 230 / height),
                        CHART_SHARE);
    }

    private void arrange() {
        List<Double> positions = positions();
        for (int i = 0; i < positions.size(); i++) {
            dividers().get(i).setPosition(positions.get(i));
        }
        if (drafting) {
            columns.setDividerPosition(1, 1);
            splits.get(2).setDividerPositions(1 - 100 / Math.max(500, getHeight()));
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
