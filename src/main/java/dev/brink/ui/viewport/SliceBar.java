package dev.brink.ui.viewport;

import atlantafx.base.theme.Styles;
import dev.brink.result.Frame;
import dev.brink.result.Overlay;
import dev.brink.ui.widget.Widgets;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** The controls that open a solid up. They hold the user's choice, and show only while there is a solid. */
final class SliceBar extends HBox {
    private final ChoiceBox<Slicing.Across> across = new ChoiceBox<>();
    private final Slider depth = new Slider(0, 1, 0.5);
    private final CheckBox onlyYielding = new CheckBox("Only yielding");
    private final CheckBox whole = new CheckBox("Whole");

    SliceBar(Runnable onChange) {
        getStyleClass().addAll("tool-strip", "slice-bar");
        across.getItems().addAll(Slicing.Across.values());
        across.setValue(Slicing.Across.Y);
        depth.setBlockIncrement(0.025);
        depth.disableProperty().bind(across.valueProperty().isEqualTo(Slicing.Across.NONE));
        whole.setSelected(true);
        // The whole is best seen cut in half, and the modelled part is that already.
        whole.setOnAction(event -> depth.setValue(whole.isSelected() ? 0.5 : 0));
        add(across, "cut", "The plane along which the ground is cut open");
        add(depth, "cut-depth", "How much is cut away. The cut's handle in the picture can be dragged too.");
        add(onlyYielding, "yielding", "Only the elements in which the mechanism shears");
        add(whole, "whole", "Complete the ground in its planes of symmetry");
        depth.setMinWidth(60);
        setHgrow(depth, Priority.ALWAYS);
        Stream.of(
                        across.valueProperty(),
                        depth.valueProperty(),
                        onlyYielding.selectedProperty(),
                        whole.selectedProperty())
                .forEach(choice -> choice.addListener((property, before, after) -> onChange.run()));
        setVisible(false);
    }

    Slicing slicing() {
        return new Slicing(across.getValue(), depth.getValue(), onlyYielding.isSelected(), whole.isSelected());
    }

    /** It stays between 0 and 1 whatever it is set to. */
    DoubleProperty depthProperty() {
        return depth.valueProperty();
    }

    void offer(@Nullable Frame frame) {
        Optional<Overlay.Interior> interior = Optional.ofNullable(frame).flatMap(Overlay.Interior::of);
        setVisible(interior.isPresent());
        whole.setDisable(interior.map(solid -> solid.mirrors().isEmpty()).orElse(true));
    }

    private void add(Control control, String id, String tip) {
        control.setId("viewport-" + id);
        control.setTooltip(Widgets.tooltip(tip));
        control.setAccessibleText(tip);
        control.setMinWidth(USE_PREF_SIZE);
        control.getStyleClass().add(Styles.SMALL);
        getChildren().add(control);
    }
}
