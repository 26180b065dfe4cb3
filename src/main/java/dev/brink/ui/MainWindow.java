package dev.brink.ui;

import dev.brink.analysis.JobPool;
import dev.brink.model.Model;
import dev.brink.ui.edit.ItemActions;
import dev.brink.ui.export.ExportMenu;
import dev.brink.ui.gallery.Gallery;
import dev.brink.ui.help.ManualWindow;
import dev.brink.ui.results.ChartPanel;
import dev.brink.ui.sketch.Modeller;
import dev.brink.ui.state.Autosave;
import dev.brink.ui.state.DiskWatch;
import dev.brink.ui.state.Document;
import dev.brink.ui.state.Filing;
import dev.brink.ui.state.Prompts;
import dev.brink.ui.state.Settings;
import dev.brink.ui.state.Spool;
import dev.brink.ui.state.Threads;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.status.NoticeBar;
import dev.brink.ui.viewport.Viewport;
import dev.brink.ui.widget.Logo;
import dev.brink.ui.widget.Widgets;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Puts the window together, and turns between its two pages: the gallery and the open model. */
final class MainWindow {
    private static final int WATCH_SECONDS = 2;
    private static final KeyCombination UNDO = KeyCombination.keyCombination("Shortcut+Z");
    private static final List<KeyCombination> REDO =
            List.of(KeyCombination.keyCombination("Shortcut+Shift+Z"), KeyCombination.keyCombination("Shortcut+Y"));

    private final Stage stage;
    private final Workbench bench;
    private final Filing filing;
    private final Gallery gallery;
    private final Workspace workspace;
    private final Modeller modeller;
    private final RunBar runBar;
    private final Menus menus;
    private final ChartPanel chart;
    private final TestDataFiles testData;
    private final Autosave autosave;
    private final DiskWatch disk;
    private final Spool spool;
    private final Settings settings;
    private final Threads threads;
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final Viewport viewport = new Viewport();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty onGallery = new SimpleBooleanProperty(true);
    private boolean closed;

    MainWindow(Stage stage, Settings settings, Prompts prompts, Threads threads, JobPool.Solver solver) {
        this.stage = stage;
        this.settings = settings;
        this.threads = threads;
        spool = new Spool(settings.spoolFolder(), Spool.PATIENCE);
        bench = new Workbench(threads, spool.around(solver));
        filing = new Filing(bench, settings, prompts, threads);
        autosave = new Autosave(bench, filing, settings.recoveryFolder(), threads);
        disk = new DiskWatch(bench, threads);
        dark.set(settings.isDark());
        dark.addListener((property, old, now) -> settings.setDark(now));
        viewport.darkProperty().bind(dark);

        ItemActions items = new ItemActions(bench, () -> stage);
        gallery = new Gallery(filing, settings, threads, () -> onGallery.set(false));
        chart = new ChartPanel(bench, dark, this::chooseTestData);
        testData = new TestDataFiles(chart, prompts, threads);
        modeller = new Modeller(bench, items, dark);
        workspace = new Workspace(bench, items, viewport, modeller, chart, settings, dark);
        runBar = new RunBar(bench, filing, presenting);
        menus = menus(items, new ExportMenu(bench, viewport, chart, stage, prompts, threads));

        HBox.setHgrow(runBar, Priority.ALWAYS);
        BorderPane root = new BorderPane(new StackPane(workspace, gallery));
        root.setTop(new VBox(Widgets.styled(new HBox(menus, runBar), "top-bar"), new NoticeBar(bench.notices())));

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
            autosave.close();
            chart.dispose();
            bench.close();
            threads.files().execute(spool::close);
            viewport.dispose();
            modeller.dispose();
        });
        onGallery.addListener((property, old, now) -> turnPage());
        presenting.addListener((property, old, now) -> present(now));
        presenting.addListener((property, old, now) -> modeller.setSuspended(now));
        stage.fullScreenProperty().addListener((property, old, now) -> presenting.set(now && presenting.get()));
        stage.setFullScreenExitHint("");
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
        } else if (startup.file() != null) {
            filing.open(startup.file());
        }
        turnPage();
        bench.runs().changed().watch(this::tellGallery);
        Placement.show(stage, settings);
        autosave.offerRecovery();
        spool.offerKilledRun(bench, filing, threads);
        keepWatch();
    }

    private void keepWatch() {
        if (!closed) {
            autosave.update();
            disk.look();
            CompletableFuture.delayedExecutor(WATCH_SECONDS, TimeUnit.SECONDS, threads.window())
                    .execute(this::keepWatch);
        }
    }

    private void present(boolean on) {
        stage.getScene().getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), on);
        Widgets.setShown(menus, !on);
        workspace.setPresenting(on);
        stage.setFullScreen(on);
    }

    private void chooseTestData() {
        testData.choose();
    }

    private void tellGallery() {
        gallery.setState(onGallery.get() && !closed, !bench.runs().running().isEmpty());
    }

    private Menus menus(ItemActions items, ExportMenu export) {
        Menus menus = new Menus(bench, onGallery);
        menus.addFile(filing, settings, export, this::quit);
        menus.addEditing(items);
        menus.addAnalysis();
        menus.addView(viewport, modeller, dark, presenting, workspace::resetLayout);
        menus.addHelp(new ManualWindow(stage, threads), new Dialogs(stage, settings), viewport);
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
                    .ifPresent(this::open);
            event.setDropCompleted(true);
        });
    }

    private void open(Path dropped) {
        if (TestDataFiles.reads(dropped)) {
            testData.open(dropped);
        } else {
            filing.open(dropped);
        }
    }

    private void quit() {
        filing.onceWorkIsSafe(() -> {
            autosave.discard();
            Placement.remember(stage, settings);
            stage.close();
        });
    }

    private void turnPage() {
        presenting.set(presenting.get() && !onGallery.get());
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
