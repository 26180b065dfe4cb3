package dev.brink.ui.sketch;

import atlantafx.base.theme.Styles;
import dev.brink.edit.draw.Figure;
import dev.brink.edit.draw.Stroke;
import dev.brink.edit.draw.Tool;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Says what the next click does, or why the last was refused, and takes typed points and lengths. */
final class PromptRow extends HBox {
    private final Sketcher sketcher;
    private final Label prompt = new Label();
    private final TextField entry = Widgets.styled(new TextField(), Styles.SMALL);

    /** It hands the keyboard back when it is done with it. */
    PromptRow(Sketcher sketcher, Runnable done) {
        this.sketcher = sketcher;
        getStyleClass().add("sketch-prompt");
        prompt.setId("prompt");
        prompt.setWrapText(true);
        prompt.setMaxWidth(Double.MAX_VALUE);
        setHgrow(prompt, Priority.ALWAYS);
        entry.setId("entry");
        entry.setMinWidth(170);
        entry.setMaxWidth(170);
        entry.setTooltip(Widgets.tooltip("""
                Just start typing, and press Enter.
                4, 2.5 is a point, and @4, 0 a step from the last.
                4 is a length towards the cursor, and 4 < 30 one at an angle.
                Units and parameters work too: 250 mm, or 2*H."""));
        entry.setOnAction(event -> {
            if (sketcher.type(entry.getText())) {
                entry.clear();
                done.run();
            }
        });
        entry.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                entry.clear();
                done.run();
            }
        });
        getChildren().addAll(prompt, entry);
        sketcher.watch(this::refresh);
    }

    /** Takes over the keyboard, with the character that was typed on the sheet. */
    void begin(String typed) {
        entry.requestFocus();
        entry.setText(typed);
        entry.end();
    }

    private void refresh() {
        String refusal = sketcher.picks.refusal();
        Stroke stroke = sketcher.stroke();
        List<Figure> picked = sketcher.picks.figures();
        String advice = !sketcher.isSelecting()
                ? stroke.prompt()
                : picked.isEmpty()
                        ? Tool.SELECT.doc() + " Right-drag " + (sketcher.isGround() ? "pans." : "orbits.")
                        : CursorPainter.describe(sketcher, picked) + ". Right-click for what it can take.";
        prompt.setText(
                refusal.isEmpty()
                        ? advice
                        : refusal.substring(0, 1).toUpperCase(Locale.ROOT) + refusal.substring(1) + ".");
        prompt.pseudoClassStateChanged(Styles.STATE_DANGER, !refusal.isEmpty());
        String pair = String.join(", ", stroke.plane().name().split("", 2));
        entry.setPromptText(
                stroke.isAsking()
                        ? "type a value"
                        : stroke.last().isPresent() ? pair + "  or a length" : "type " + pair);
    }
}
