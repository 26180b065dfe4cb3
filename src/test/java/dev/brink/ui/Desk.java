package dev.brink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.JobPool;
import dev.brink.ui.state.ScriptedPrompts;
import dev.brink.ui.state.Settings;
import dev.brink.ui.state.Threads;
import dev.brink.ui.state.Workbench;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The main window on a screen that need not exist, and a user's hands on it. */
final class Desk extends FxRobot implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 90;

    final ScriptedPrompts prompts = new ScriptedPrompts();
    private final List<Throwable> faults = Collections.synchronizedList(new ArrayList<>());
    private final Stage stage;
    private final Workbench bench;

    Desk(Path home, JobPool.Solver solver, Startup startup) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Threads threads = Threads.around(Platform::runLater);
        Settings settings = new Settings(home.resolve("settings"), Runnable::run);
        stage = read(Stage::new);
        bench = read(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
            MainWindow window = new MainWindow(stage, settings, prompts, threads, solver);
            window.show(startup);
            return window.bench();
        });
    }

    /** Something of the window's state, read on the window's thread. */
    <T> T ask(Function<Workbench, T> question) {
        return read(() -> question.apply(bench));
    }

    /** The same, without the pauses in which the robot waits. */
    <T> CompletableFuture<T> askAtOnce(Function<Workbench, T> question) {
        return CompletableFuture.supplyAsync(() -> question.apply(bench), Platform::runLater);
    }

    void await(Predicate<Workbench> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> ask(condition::test));
        WaitForAsyncUtils.waitForFxEvents();
    }

    void awaitText(String query, String text) throws TimeoutException {
        await(state -> lookup(query)
                .tryQueryAs(Labeled.class)
                .filter(label -> label.getText().equals(text))
                .isPresent());
    }

    String text(String query) {
        return read(() -> {
            Node node = lookup(query).query();
            return node instanceof Labeled label ? label.getText() : ((TextInputControl) node).getText();
        });
    }

    String title() {
        return read(stage::getTitle);
    }

    /** Gives the window the size of a small laptop's screen. */
    void shrink() {
        interact(() -> {
            stage.setWidth(1366);
            stage.setHeight(768);
        });
    }

    BufferedImage picture() {
        return read(() -> {
            Image image = stage.getScene().snapshot(null);
            int width = (int) image.getWidth();
            int height = (int) image.getHeight();
            int[] pixels = new int[width * height];
            image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
            BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            picture.setRGB(0, 0, width, height, pixels, 0, width);
            return picture;
        });
    }

    /** Replaces a field's text, without entering it. */
    Desk retype(String query, String text) {
        clickOn(query).push(KeyCode.SHORTCUT, KeyCode.A).write(text);
        return this;
    }

    /** Closes the window, and fails if anything was thrown on its thread. */
    @Override
    public void close() {
        interact(stage::hide);
        assertThat(faults).isEmpty();
    }

    private static <T> T read(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
    }
}
