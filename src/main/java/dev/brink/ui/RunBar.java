package dev.brink.ui;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import dev.brink.ui.state.Filing;
import dev.brink.ui.state.Run;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tools for an open model: save, undo and redo, the choice of analysis, and the solver's controls. */
final class RunBar extends HBox {
    RunBar(Workbench bench, Filing filing, BooleanProperty presenting) {
        Button save = Widgets.iconButton("mdi2c-content-save-outline", "Save (Ctrl+S)", filing::save);
        Button undo = Widgets.iconButton("mdi2u-undo", "Undo (Ctrl+Z)", bench::undo);
        Button redo = Widgets.iconButton("mdi2r-redo", "Redo (Ctrl+Y)", bench.document()::redo);
        Button run = button("Run", "mdi2p-play", "Solve the model as the fields show it (F5)", bench::run);
        Button stop = button("Stop", "mdi2s-stop", "Stop every run (Shift+F5)", bench.runs()::stopAll);
        Button pause = button(
                "Pause",
                "mdi2p-pause",
                "Hold the solver after its next iteration, or let it go on (F9)",
                bench.runs()::pauseOrResume);
        Button step = button(
                "Step",
                "mdi2d-debug-step-over",
                "Solve one iteration at a time, and see its residuals (F6)",
                bench::step);

        Separator divider = new Separator(Orientation.VERTICAL);
        CheckBox automatic = new CheckBox("Run on every change");
        automatic.setId("automatic");
        automatic.setTooltip(
                Widgets.tooltip("Solve after every edit. A slider does so anyway, once the model has been run."));
        automatic.selectedProperty().bindBidirectional(bench.automatic());
        run.getStyleClass().add(Styles.ACCENT);
        undo.setId("undo");
        redo.setId("redo");
        getChildren()
                .addAll(
                        save,
                        undo,
                        redo,
                        divider,
                        Widgets.label("Analysis", Styles.TEXT_MUTED),
                        chooser(bench),
                        run,
                        pause,
                        step,
                        stop,
                        automatic,
                        new Spacer(),
                        present(presenting));
        for (Node tool : List.of(save, undo, redo, divider, automatic)) {
            presenting.addListener((property, old, now) -> Widgets.setShown(tool, !now));
        }
        getStyleClass().add("run-bar");
        bench.changed().watch(() -> {
            undo.setDisable(!bench.canUndo());
            redo.setDisable(!bench.document().canRedo());
            boolean paused = bench.runs().solving().filter(Run::isPaused).isPresent();
            pause.setText(paused ? "Resume" : "Pause");
            ((FontIcon) pause.getGraphic()).setIconLiteral(paused ? "mdi2p-play-pause" : "mdi2p-pause");
            pause.setDisable(bench.runs().solving().isEmpty());
            stop.setDisable(bench.runs().running().isEmpty());
        });
    }

    private static Button present(BooleanProperty presenting) {
        Button button = button(
                "Present",
                "mdi2p-presentation",
                "Full screen and large type, for a class room (F11)",
                () -> presenting.set(!presenting.get()));
        button.getStyleClass().add(Styles.FLAT);
        presenting.addListener((property, old, now) -> button.setText(now ? "Leave" : "Present"));
        return button;
    }

    private static Button button(String text, String icon, String help, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.setId(text.toLowerCase(Locale.ROOT));
        button.setTooltip(Widgets.tooltip(help));
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    private static MenuButton chooser(Workbench bench) {
        MenuButton chooser = new MenuButton();
        chooser.setId("analysis");
        chooser.setTooltip(Widgets.tooltip("The analysis that Run starts"));
        chooser.setMnemonicParsing(false);
        chooser.setMinWidth(130);
        OnChange<List<String>> names = new OnChange<>(analyses -> chooser.getItems()
                .setAll(analyses.stream()
                        .map(name ->
                                Widgets.menuItem(name, () -> bench.analysis().set(name)))
                        .toList()));
        bench.changed().watch(() -> {
            names.offer(List.copyOf(bench.model().analyses().keySet()));
            String chosen = bench.analysis().get();
            chooser.setText(chosen.isEmpty() ? "none yet" : chosen);
            chooser.setDisable(chosen.isEmpty());
        });
        return chooser;
    }
}
