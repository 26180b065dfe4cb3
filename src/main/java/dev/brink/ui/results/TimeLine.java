package dev.brink.ui.results;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import dev.brink.ui.state.Playhead;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.Widgets;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;

/** Steps through a run's frames, or plays them. */
final class TimeLine extends HBox {
    private static final double PLAY_MILLIS = 4000;

    private final Workbench bench;
    private final Playhead playhead;
    private final Timeline player = new Timeline();
    private final Slider slider = Widgets.styled(new Slider(), Styles.SMALL);
    private final Label caption = new Label();
    private final ToggleButton model =
            Widgets.styled(new ToggleButton("Model", new FontIcon("mdi2p-pencil-outline")), Styles.SMALL);
    private boolean showing;

    TimeLine(Workbench bench) {
        this.bench = bench;
        this.playhead = bench.playhead();
        Button play = Widgets.iconButton("mdi2p-play", "Play or pause the frames", this::togglePlay);
        play.setId("play");
        player.setCycleCount(Animation.INDEFINITE);
        player.statusProperty()
                .addListener((status, old, now) ->
                        play.setGraphic(new FontIcon(now == Animation.Status.RUNNING ? "mdi2p-pause" : "mdi2p-play")));
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setBlockIncrement(1);
        slider.setMinWidth(60);
        slider.valueProperty().addListener((value, old, position) -> {
            if (!showing) {
                jumpTo((int) Math.round(position.doubleValue()));
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        caption.setId("frame");
        caption.setPrefWidth(170);
        model.setId("show-model");
        model.setMinWidth(USE_PREF_SIZE);
        model.setTooltip(Widgets.tooltip("Draw and edit the model, without results"));
        model.setOnAction(event -> playhead.showModel(model.isSelected()));
        getChildren()
                .addAll(
                        Widgets.iconButton("mdi2s-skip-previous", "First frame", () -> jumpTo(0)),
                        Widgets.iconButton("mdi2c-chevron-left", "Previous frame", () -> step(-1)),
                        play,
                        Widgets.iconButton("mdi2c-chevron-right", "Next frame", () -> step(1)),
                        Widgets.iconButton("mdi2s-skip-next", "Last frame", () -> jumpTo(playhead.count() - 1)),
                        slider,
                        caption,
                        new BesideChooser(bench),
                        model);
        getStyleClass().add("time-line");
        playhead.changed().watch(this::refresh);
    }

    private void jumpTo(int frame) {
        player.stop();
        playhead.moveTo(frame);
    }

    private void step(int frames) {
        player.stop();
        playhead.step(frames);
    }

    private void togglePlay() {
        if (player.getStatus() == Animation.Status.RUNNING) {
            player.stop();
            return;
        }
        playhead.moveTo(playhead.isAtEnd() ? 0 : playhead.index());
        double millis = Math.min(600, Math.max(16, PLAY_MILLIS / playhead.count()));
        player.getKeyFrames().setAll(new KeyFrame(Duration.millis(millis), event -> playhead.step(1)));
        player.playFromStart();
    }

    private void refresh() {
        int index = playhead.index();
        if (index < 0 || playhead.isAtEnd()) {
            player.stop();
        }
        setDisable(playhead.count() == 0);
        Widgets.setShown(this, !bench.model().analyses().isEmpty() || playhead.count() > 0);
        model.setSelected(index < 0 && playhead.count() > 0);
        showing = true;
        slider.setMax(Math.max(1, playhead.count() - 1));
        if (!slider.isValueChanging()) {
            slider.setValue(Math.max(0, index));
        }
        showing = false;
        caption.setText(bench.frame()
                .map(frame -> frame.landmark().isEmpty() ? frame.label() : frame.label() + ": " + frame.landmark())
                .orElse(playhead.count() == 0 ? "no results yet" : ""));
    }
}
