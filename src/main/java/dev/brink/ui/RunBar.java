package dev.brink.ui;

import atlantafx.base.theme.Styles;
import dev.brink.ui.state.Filing;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tools for an open model: save, undo and redo, the choice of analysis, Run and Stop. */
final class RunBar extends HBox {
    RunBar(Workbench bench, Filing filing) {
        Button save = Widgets.iconButton("mdi2c-content-save-outline", "Save", filing::save);
        Button undo = Widgets.iconButton("mdi2u-undo", "Undo", bench::undo);
        Button redo = Widgets.iconButton("mdi2r-redo", "Redo", bench.document()::redo);
        Button run = button("Run", "mdi2p-play", "Solve the model as the fields show it (F5)", bench::run);
        Button stop = button("Stop", "mdi2s-stop", "Stop every run (Shift+F5)", bench.runs()::stopAll);
        CheckBox automatic = new CheckBox("Run on every change");
        automatic.setId("automatic");
        automatic.selectedProperty().bindBidirectional(bench.automatic());
        run.getStyleClass().add(Styles.ACCENT);
        undo.setId("undo");
        redo.setId("redo");
        getChildren()
                .addAll(
                        save,
                        undo,
                        redo,
                        new Separator(Orientation.VERTICAL),
                        Widgets.label("Analysis", Styles.TEXT_MUTED),
                        chooser(bench),
                        run,
                        stop,
                        automatic);
        getStyleClass().add("run-bar");
        bench.changed().watch(() -> {
            undo.setDisable(!bench.canUndo());
            redo.setDisable(!bench.document().canRedo());
            stop.setDisable(bench.runs().running().isEmpty());
        });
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
