package dev.brink.ui;

import dev.brink.io.ModelEdits;
import dev.brink.render.StandardView;
import dev.brink.ui.edit.ItemActions;
import dev.brink.ui.help.ManualWindow;
import dev.brink.ui.sketch.Modeller;
import dev.brink.ui.state.Filing;
import dev.brink.ui.state.ItemPaths;
import dev.brink.ui.state.Playhead;
import dev.brink.ui.state.Settings;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.viewport.Viewport;
import dev.brink.ui.widget.Widgets;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** The menus and their shortcuts. Those that act on a model are off while the gallery shows. */
final class Menus extends MenuBar {
    private final Workbench bench;
    private final BooleanProperty onGallery;

    Menus(Workbench bench, BooleanProperty onGallery) {
        this.bench = bench;
        this.onGallery = onGallery;
        setMinWidth(USE_PREF_SIZE);
    }

    void addFile(Filing filing, Settings settings, Menu export, Runnable quit) {
        Menu recent = new Menu("Open recent");
        settings.changed().watch(() -> {
            recent.getItems()
                    .setAll(settings.recent().stream()
                            .map(file -> Widgets.menuItem(file.toString(), () -> filing.open(file)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        add(
                "_File",
                item("New", "Shortcut+N", () -> filing.open(ModelEdits.blank())),
                item("Open…", "Shortcut+O", filing::open),
                recent,
                item("Import…", "Shortcut+I", filing::chooseAndImport),
                item("Examples", "Shortcut+G", () -> onGallery.set(true)),
                new SeparatorMenuItem(),
                onModel(item("Save", "Shortcut+S", filing::save)),
                onModel(item("Save as…", "Shortcut+Shift+S", filing::saveAs)),
                onModel(export),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", quit));
    }

    void addEditing(ItemActions items) {
        add(
                "_Edit",
                onModel(item("Undo", "Shortcut+Z", bench::undo), bench::canUndo),
                onModel(item("Redo", "Shortcut+Shift+Z", bench.document()::redo), bench.document()::canRedo));
        Menu add = new Menu("Add");
        add.getItems().setAll(items.addMenu());
        add(
                "_Model",
                onModel(item("Parameters", "Shortcut+P", () -> bench.selection().set(ItemPaths.PARAMETERS))),
                onModel(Widgets.menuItem(
                        "Title, notes and units", () -> bench.selection().set(ItemPaths.MODEL))),
                new SeparatorMenuItem(),
                onModel(add),
                onModel(Widgets.menuItem("Remove the selected item", items::removeSelected), items::canRemove));
    }

    void addAnalysis() {
        Playhead playhead = bench.playhead();
        add(
                "_Analysis",
                onModel(item("Run", "F5", bench::run)),
                onModel(
                        item("Pause or resume", "F9", bench.runs()::pauseOrResume),
                        () -> bench.runs().solving().isPresent()),
                onModel(item("Step", "F6", bench::step)),
                onModel(
                        item("Stop", "Shift+F5", bench.runs()::stopAll),
                        () -> !bench.runs().running().isEmpty()),
                new SeparatorMenuItem(),
                onModel(item("Previous frame", "F7", () -> playhead.step(-1)), () -> playhead.count() > 0),
                onModel(item("Next frame", "F8", () -> playhead.step(1)), () -> playhead.count() > 0));
    }

    void addView(
            Viewport viewport,
            Modeller modeller,
            BooleanProperty dark,
            BooleanProperty presenting,
            Runnable resetLayout) {
        CheckMenuItem theme = new CheckMenuItem("Dark theme");
        theme.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+D"));
        theme.selectedProperty().bindBidirectional(dark);
        Menu menu = add("_View", onModel(item("Fit", "Shortcut+0", () -> {
            viewport.fit();
            modeller.fit();
        })));
        int digit = 1;
        for (StandardView view : StandardView.values()) {
            menu.getItems().add(onModel(item(view.label(), "Shortcut+" + digit++, () -> {
                viewport.look(view);
                modeller.look(view);
            })));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        onModel(item("Present", "F11", () -> presenting.set(!presenting.get()))),
                        theme,
                        Widgets.menuItem("Reset the layout", resetLayout));
    }

    void addHelp(ManualWindow manual, Dialogs dialogs, Viewport viewport) {
        String version = Objects.requireNonNullElse(Menus.class.getPackage().getImplementationVersion(), "");
        add(
                "_Help",
                item("Manual", "F1", manual::show),
                Widgets.menuItem("Getting started", () -> dialogs.inform("Getting started", """
                        1. Pick an example (File, Examples), and read its notes under the viewport.
                        2. Change a parameter, or select an item in the tree or the viewport and edit it.
                        3. Press Run. The shape and the curve are drawn as it solves.
                        4. Click the curve, or use the time line, to see any state.
                        5. Move a slider to solve again, or press Step to follow the solver.

                        A field takes a number, a number with a unit (210 GPa), or an expression of \
                        the parameters (2*t). Enter confirms it, and Escape takes it back.""")),
                Widgets.menuItem(
                        "About Brink",
                        () -> dialogs.inform(
                                "Brink " + version,
                                "Free software under the Apache License 2.0.\nViewport: " + viewport.backEndName()
                                        + ". Java " + Runtime.version() + ".")));
    }

    private Menu add(String title, MenuItem... items) {
        Menu menu = new Menu(title, null, items);
        getMenus().add(menu);
        return menu;
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Widgets.menuItem(text, action);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }

    private MenuItem onModel(MenuItem item) {
        return onModel(item, () -> true);
    }

    private MenuItem onModel(MenuItem item, BooleanSupplier possible) {
        Runnable refresh = () -> item.setDisable(onGallery.get() || !possible.getAsBoolean());
        onGallery.addListener((property, old, now) -> refresh.run());
        bench.changed().watch(refresh);
        return item;
    }
}
