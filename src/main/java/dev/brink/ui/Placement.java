package dev.brink.ui;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Shows the window at a size that suits the screen. */
final class Placement {
    private Placement() {}

    static void show(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(1680, screen.getWidth());
        double height = Math.min(1050, screen.getHeight());
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 2);
        stage.setWidth(width);
        stage.setHeight(height);
        // Under some X11 window managers, a new window loses its size and falls to its minimum.
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        stage.show();
        PauseTransition settling = new PauseTransition(Duration.seconds(1));
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(width, 1000));
            stage.setMinHeight(Math.min(height, 560));
        });
        settling.play();
    }
}
