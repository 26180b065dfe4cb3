package dev.brink.ui.results;

import atlantafx.base.theme.Styles;
import dev.brink.ui.state.Run;
import dev.brink.ui.state.Still;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.Widgets;
import java.util.Optional;
import javafx.geometry.Side;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Chooses a frame to keep beside the current one: of this run, to compare cycles, or of another, to compare runs. */
final class BesideChooser extends MenuButton {
    private final Workbench bench;

    BesideChooser(Workbench bench) {
        super("Side by side");
        this.bench = bench;
        setId("beside");
        setTooltip(Widgets.tooltip("Keep a second frame in view, through the same camera"));
        setMinWidth(USE_PREF_SIZE);
        setPopupSide(Side.TOP);
        getStyleClass().add(Styles.SMALL);
        // A menu with no items would never open.
        list();
        setOnShowing(event -> list());
    }

    private void list() {
        getItems().clear();
        bench.runs().shown().filter(run -> !run.frames().isEmpty()).ifPresent(run -> {
            int index = bench.playhead().index();
            if (index > 0) {
                offer("This frame: " + run.frames().get(index).label(), new Still(run, index));
            }
            offer("The first frame: " + run.frames().get(0).label(), new Still(run, 0));
        });
        for (Run run : bench.runs().all()) {
            if (!run.frames().isEmpty() && !bench.runs().shown().equals(Optional.of(run))) {
                Still closing = Still.closing(run);
                offer(closing.title(), closing);
            }
        }
        MenuItem single = Widgets.menuItem("One view only", () -> bench.setBeside(Optional.empty()));
        single.setDisable(bench.beside().isEmpty());
        getItems().addAll(new SeparatorMenuItem(), single);
    }

    private void offer(String label, Still still) {
        getItems().add(Widgets.menuItem(label, () -> bench.setBeside(Optional.of(still))));
    }
}
