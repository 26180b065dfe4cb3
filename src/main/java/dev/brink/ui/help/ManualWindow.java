package dev.brink.ui.help;

import dev.brink.ui.state.Threads;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** The manual's window. It is made when first asked for, and closes with the main one. */
public final class ManualWindow {
    private final Stage main;
    private final Threads threads;
    private @Nullable Stage window;

    public ManualWindow(Stage main, Threads threads) {
        this.main = main;
        this.threads = threads;
    }

    public void show() {
        threads.files().execute(() -> {
            List<Page> pages = Page.all();
            threads.window().execute(() -> show(pages));
        });
    }

    private void show(List<Page> pages) {
        if (main.isShowing()) {
            window = window == null ? make(pages) : window;
            window.show();
            window.setIconified(false);
            window.toFront();
        }
    }

    private Stage make(List<Page> pages) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene =
                new Scene(new Reader(pages), Math.min(1180, screen.getWidth()), Math.min(860, screen.getHeight() - 60));
        scene.getStylesheets().setAll(main.getScene().getStylesheets());
        Stage stage = new Stage();
        stage.setTitle("Brink manual");
        stage.getIcons().setAll(main.getIcons());
        stage.setScene(scene);
        stage.setMinWidth(760);
        stage.setMinHeight(480);
        main.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> stage.close());
        return stage;
    }
}
