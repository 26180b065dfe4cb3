package dev.brink.ui.status;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.brink.model.Problem;
import dev.brink.ui.state.ItemPaths;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** What is wrong with the model as it stands. A click selects the item at fault. */
final class ProblemList extends ListView<Problem> {
    private final Workbench bench;

    ProblemList(Workbench bench) {
        this.bench = bench;
        setId("problems");
        getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        setPlaceholder(Widgets.label("The model has no problems.", Styles.TEXT_MUTED));
        setCellFactory(list -> new Row());
        setOnMouseClicked(event -> goToSelected());
        getSelectionModel().selectedItemProperty().addListener((selected, old, now) -> {
            if (isFocused()) {
                goToSelected();
            }
        });
        OnChange<List<Problem>> problems = new OnChange<>(found -> {
            getSelectionModel().clearSelection();
            getItems().setAll(found);
        });
        bench.changed().watch(() -> problems.offer(bench.problems()));
    }

    private void goToSelected() {
        Problem problem = getSelectionModel().getSelectedItem();
        if (problem != null) {
            bench.selection().set(ItemPaths.owner(problem.path()));
        }
    }

    private static final class Row extends ListCell<Problem> {
        Row() {
            setWrapText(true);
            // With no width of its own, the cell takes the list's and wraps in it.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            setText(problem == null ? null : problem.text());
            setGraphic(problem == null ? null : Widgets.styled(new FontIcon("mdi2a-alert-circle"), "problem-mark"));
        }
    }
}
