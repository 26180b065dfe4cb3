package dev.brink.ui.export;

import atlantafx.base.theme.Styles;
import dev.brink.render.figure.Size;
import dev.brink.ui.widget.Widgets;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A width and a height in pixels, which say so when they are out of range. */
final class SizeFields extends VBox {
    private final TextField width;
    private final TextField height;
    private final BooleanBinding unusable;

    SizeFields(Size usual) {
        super(4);
        width = field("width", usual.width());
        height = field("height", usual.height());
        unusable = Bindings.createBooleanBinding(() -> size().isEmpty(), width.textProperty(), height.textProperty());
        Label fault = Widgets.label(
                "Each must be a whole number from " + Size.SMALLEST + " to " + Size.LARGEST + ".", Styles.DANGER);
        fault.visibleProperty().bind(unusable);
        HBox row = new HBox(8, new Label("Width"), width, new Label("Height"), height, new Label("pixels"));
        row.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(row, fault);
    }

    Optional<Size> size() {
        return Size.parse(width.getText().strip() + "x" + height.getText().strip());
    }

    BooleanBinding unusable() {
        return unusable;
    }

    private static TextField field(String name, int pixels) {
        TextField field = new TextField(Integer.toString(pixels));
        field.setId("export-" + name);
        field.setAccessibleText(name);
        field.setPrefColumnCount(5);
        return field;
    }
}
