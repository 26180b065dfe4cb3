package dev.brink.ui.plot;

import atlantafx.base.theme.Styles;
import dev.brink.io.Numerals;
import dev.brink.model.InvalidModelException;
import dev.brink.ui.widget.Widgets;
import javafx.scene.control.TextField;

/** A short field for a plain number. It is marked while its text is not one. */
final class NumberField extends TextField {
    NumberField(String id, String help, Runnable onChange) {
        setId(id);
        setTooltip(Widgets.tooltip(help));
        getStyleClass().addAll(Styles.SMALL, "number-field");
        setPrefColumnCount(4);
        textProperty().addListener((text, old, now) -> {
            pseudoClassStateChanged(Styles.STATE_DANGER, Double.isNaN(number()));
            if (isFocused()) {
                onChange.run();
            }
        });
    }

    /** NaN unless it is written with a decimal point. */
    double number() {
        try {
            return Numerals.real(getText().strip(), cause -> new InvalidModelException("", cause));
        } catch (InvalidModelException e) {
            return Double.NaN;
        }
    }
}
