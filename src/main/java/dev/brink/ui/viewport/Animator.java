package dev.brink.ui.viewport;

import atlantafx.base.theme.Styles;
import dev.brink.result.Motion;
import dev.brink.ui.widget.Widgets;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** Sets a mode swinging or a mechanism sliding. It is offered only for motions that have no size of their own. */
final class Animator extends ToggleButton {
    private static final double PERIOD_SECONDS = 1.8;
    private static final double TICKS_PER_SECOND = 30;

    private final Timeline clock;
    private long started;

    Animator(Runnable onTick) {
        super("Animate", new FontIcon("mdi2m-motion-play-outline"));
        setId("viewport-animate");
        setTooltip(Widgets.tooltip("Set the mechanism or the mode in motion"));
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().addAll(Styles.SMALL, Styles.FLAT, "tool");
        clock = new Timeline(new KeyFrame(Duration.seconds(1 / TICKS_PER_SECOND), event -> {
            if (isOnScreen(this)) {
                onTick.run();
            }
        }));
        clock.setCycleCount(Animation.INDEFINITE);
        selectedProperty().addListener((property, before, moving) -> {
            started = System.nanoTime();
            if (moving) {
                clock.play();
            } else {
                clock.stop();
            }
            onTick.run();
        });
    }

    /** The share of its displacements by which a frame is to be drawn now. */
    double phase(Motion motion) {
        return isSelected() && !motion.hasSize()
                ? motion.phase((System.nanoTime() - started) / 1e9 / PERIOD_SECONDS)
                : 1;
    }

    void offer(boolean possible) {
        Widgets.setShown(this, possible);
        setSelected(possible && isSelected());
    }

    private static boolean isOnScreen(@Nullable Node node) {
        return node == null || (node.isVisible() && isOnScreen(node.getParent()));
    }
}
