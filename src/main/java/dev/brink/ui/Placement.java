package dev.brink.ui;

import dev.brink.ui.state.Settings;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Shows the window where it was last time, or else at a size that suits the screen. */
final class Placement {
    private static final String KEY = "window";
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 560;

    private Placement() {}

    static void show(Stage stage, Settings settings) {
        List<Double> kept = settings.layout(KEY);
        Rectangle2D place = remembered(kept).orElseGet(Placement::usual);
        stage.setX(place.getMinX());
        stage.setY(place.getMinY());
        stage.setWidth(place.getWidth());
        stage.setHeight(place.getHeight());
        // Under some X11 window managers, a new window loses its size and falls to its minimum.
        stage.setMinWidth(place.getWidth());
        stage.setMinHeight(place.getHeight());
        stage.setMaximized(!settings.layout("maximised").isEmpty());
        stage.show();
        PauseTransition settling = new PauseTransition(Duration.seconds(1));
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(place.getWidth(), LEAST_WIDTH));
            stage.setMinHeight(Math.min(place.getHeight(), LEAST_HEIGHT));
        });
        settling.play();
    }

    static void remember(Stage stage, Settings settings) {
        settings.setLayout("maximised", stage.isMaximized() ? List.of(1.0) : List.of());
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.setLayout(KEY, List.of(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()));
        }
    }

    /** Moved onto the screen that holds its middle, and none if that screen has gone. */
    private static Optional<Rectangle2D> remembered(List<Double> kept) {
        if (kept.size() != 4) {
            return Optional.empty();
        }
        return Screen.getScreens().stream()
                .map(Screen::getVisualBounds)
                .filter(screen -> screen.contains(kept.get(0) + kept.get(2) / 2, kept.get(1) + kept.get(3) / 2))
                .findFirst()
                .map(screen -> {
                    double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, kept.get(2)));
                    double height = Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, kept.get(3)));
                    return new Rectangle2D(
                            Math.max(screen.getMinX(), Math.min(kept.get(0), screen.getMaxX() - width)),
                            Math.max(screen.getMinY(), Math.min(kept.get(1), screen.getMaxY() - height)),
                            width,
                            height);
                });
    }

    private static Rectangle2D usual() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(1680, screen.getWidth());
        double height = Math.min(1050, screen.getHeight());
        return new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height);
    }
}
