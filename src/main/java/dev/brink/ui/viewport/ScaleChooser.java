package dev.brink.ui.viewport;

import dev.brink.numeric.Numbers;
import dev.brink.result.Motion;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** Chooses the factor by which displacements are drawn. */
final class ScaleChooser extends MenuButton {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");

    private final ObjectProperty<OptionalDouble> factor = new SimpleObjectProperty<>(OptionalDouble.empty());
    private final TextField typed = new TextField();
    private final MenuItem trueScale = item("True scale", OptionalDouble.of(1));
    private double shown = 1;

    ScaleChooser() {
        setId("viewport-scale");
        setTooltip(new Tooltip("Deformation scale"));
        typed.setPrefColumnCount(5);
        typed.setOnAction(event -> {
            acceptTyped();
            event.consume();
        });
        HBox row = new HBox(6, new Label("Factor"), typed, step("÷ 2", 0.5), step("× 2", 2));
        row.setAlignment(Pos.CENTER_LEFT);
        getItems()
                .addAll(
                        item("Automatic", OptionalDouble.empty()),
                        trueScale,
                        item("Undeformed", OptionalDouble.of(0)),
                        new SeparatorMenuItem(),
                        new CustomMenuItem(row, false));
        show(1);
    }

    /** The user's choice; empty for automatic. */
    ObjectProperty<OptionalDouble> factorProperty() {
        return factor;
    }

    /** A mechanism has no true scale. */
    void offerFor(Motion motion) {
        trueScale.setDisable(!motion.hasSize());
    }

    void show(double drawn) {
        if (drawn != shown || typed.getText().isEmpty()) {
            typed.setText(Numbers.format(drawn, 3));
        }
        shown = drawn;
        setText("× " + Numbers.format(drawn, 3));
    }

    private void acceptTyped() {
        OptionalDouble value = parse(typed.getText());
        typed.pseudoClassStateChanged(REFUSED, value.isEmpty());
        if (value.isPresent()) {
            factor.set(value);
            hide();
        }
    }

    private static OptionalDouble parse(String text) {
        try {
            return DoubleStream.of(Double.parseDouble(text))
                    .filter(value -> Math.abs(value) <= 1e15)
                    .findFirst();
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    private Button step(String label, double ratio) {
        Button button = new Button(label);
        button.setOnAction(event -> factor.set(OptionalDouble.of(shown == 0 ? 1 : shown * ratio)));
        return button;
    }

    private MenuItem item(String label, OptionalDouble value) {
        MenuItem item = new MenuItem(label);
        item.setOnAction(event -> factor.set(value));
        return item;
    }
}
