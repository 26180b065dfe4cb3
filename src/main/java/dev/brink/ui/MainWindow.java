package dev.brink.ui;

import dev.brink.analysis.JobPool;
import dev.brink.model.Model;
import dev.brink.ui.edit.ItemActions;
import dev.brink.ui.gallery.Gallery;
import dev.brink.ui.state.Document;
import dev.brink.ui.state.Filing;
import dev.brink.ui.state.Prompts;
import dev.brink.ui.state.Settings;
import dev.brink.ui.state.Threads;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.viewport.Viewport;
import dev.brink.ui.widget.Logo;
import dev.brink.ui.widget.Widgets;
import java.io.File;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** Puts the window together, and turns between its two pages: the gallery and the open model. */
final class MainWindow {
    private static final KeyCombination UNDO = KeyCombination.keyCombination("Shortcut+Z");
    private static final List<KeyCombination> REDO =
            List.of(KeyCombination.keyCombination("Shortcut+Shift+Z"), KeyCombination.keyCombination("Shortcut+Y"));

    private final Stage stage;
    private final Workbench bench;
    private final Filing filing;
    private final Gallery gallery;
    private final Workspace workspace;
    private final RunBar runBar;
    private final Viewport viewport = new Viewport();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty onGallery = new SimpleBooleanProperty(true);
    private boolean closed;

    MainWindow(Stage stage, Settings settings, Prompts prompts, Threads threads, JobPool.Solver solver) {
        this.stage = stage;
        bench = new Workbench(threads, solver);
        filing = new Filing(bench, settings, prompts, threads);
        dark.set(settings.isDark());
        dark.addListener((property, old, now) -> settings.setDark(now));
        viewport.darkProperty().bind(dark);

        ItemActions items = new ItemActions(bench, () -> stage);
        gallery = new Gallery(filing, settings, threads, () -> onGallery.set(false));
        workspace = new Workspace(bench, items, viewport, dark);
        runBar = new RunBar(bench, filing);

        BorderPane root = new BorderPane(new StackPane(workspace, gallery));
        root.setTop(Widgets.styled(new HBox(menus(settings, items), runBar), "top-bar"));

        Scene scene = new Scene(root);
        acceptDroppedFiles(scene);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::undoInModel);
        Theme.follow(scene, dark);
        stage.setScene(scene);
    }

    Workbench bench() {
        return bench;
    }

    void show(Startup startup) {
        stage.getIcons().setAll(Logo.of(32), Logo.of(128), Logo.of(256));

        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHidden(event -> {
            closed = true;
            tellGallery();
            bench.close();
            viewport.dispose();
        });
        onGallery.addListener((property, old, now) -> turnPage());
        bench.document().opened().watch(() -> onGallery.set(!bench.document().isOpen()));
        bench.changed().watch(this::showName);
        Model model = startup.model();
        if (model != null) {
            filing.adopt(
                    startup.file() == null ? model : Objects.requireNonNullElse(startup.written(), model),
                    startup.file());
            bench.document().edit(model);
            if (startup.run()) {
                bench.run();
            }
        }
        turnPage();
        bench.runs().changed().watch(this::tellGallery);
        Placement.show(stage);
    }

    private void tellGallery() {
        gallery.setState(onGallery.get() && !closed, !bench.runs().running().isEmpty());
    }

    private Menus menus(Settings settings, ItemActions items) {
        Menus menus = new Menus(bench, onGallery);
        menus.addFile(filing, settings, this::quit);
        menus.addEditing(items);
        menus.addAnalysis();
        menus.addView(viewport, dark);
        menus.addHelp(new Dialogs(stage, settings), viewport);
        return menus;
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .map(File::toPath)
                    .ifPresent(filing::open);
            event.setDropCompleted(true);
        });
    }

    private void quit() {
        filing.onceWorkIsSafe(stage::close);
    }

    private void turnPage() {
        gallery.setVisible(onGallery.get());
        tellGallery();
        workspace.setVisible(!onGallery.get());
        runBar.setVisible(!onGallery.get());
        (onGallery.get() ? gallery : workspace).requestFocus();
    }

    private void showName() {
        Document document = bench.document();
        String name = document.isOpen() ? document.name() : "";
        gallery.setOpenModel(name);
        stage.setTitle(name.isEmpty() ? "Brink" : (bench.hasUnsavedWork() ? "*" : "") + name + " - Brink");
    }

    /** A text field would take these keys for its own history. Once its text is entered, they are the model's. */
    private void undoInModel(KeyEvent key) {
        if (onGallery.get() || !bench.drafts().isEmpty()) {
            return;
        }
        if (UNDO.match(key)) {
            bench.undo();
            key.consume();
        } else if (REDO.stream().anyMatch(redo -> redo.match(key))) {
            bench.document().redo();
            key.consume();
        }
    }
}
