package dev.brink.ui;

import dev.brink.analysis.Analyses;
import dev.brink.ui.state.Failures;
import dev.brink.ui.state.Log;
import dev.brink.ui.state.Settings;
import dev.brink.ui.state.Threads;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Starts the window. */
public final class BrinkApp {
    /** Held here because a logger that nothing refers to loses its settings. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private BrinkApp() {}

    /**
     * Opens the window, and returns once it has been closed.
     *
     * @throws NoDisplayException where no window can open
     */
    public static void start(Startup startup) {
        // JavaFX warns of being on the class path, and of having no 3D. A user can act on neither.
        TOOLKIT_LOG.setFilter(entry -> entry.getLevel().intValue() > Level.WARNING.intValue());
        Threads threads = Threads.around(Platform::runLater);
        Settings settings = new Settings(Settings.usersFile(), threads.files());
        try {
            Platform.startup(() -> {});
        } catch (RuntimeException | LinkageError e) {
            throw new NoDisplayException(e);
        }
        try {
            CompletableFuture<Boolean> closed = new CompletableFuture<>();
            CompletableFuture.runAsync(() -> show(startup, settings, threads, closed), threads.window())
                    .join();
            // Behind any write that is still under way.
            closed.thenRunAsync(() -> {}, threads.files()).join();
        } finally {
            Platform.exit();
        }
    }

    private static void show(Startup startup, Settings settings, Threads threads, CompletableFuture<Boolean> closed) {
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, settings, new Dialogs(stage, settings), threads, Analyses::run);
        Log log = window.bench().log();
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> log.add(Failures.describe(failure)));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
        window.show(startup);
    }
}
