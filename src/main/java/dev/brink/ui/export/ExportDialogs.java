package dev.brink.ui.export;

import atlantafx.base.theme.Styles;
import dev.brink.export.Choices;
import dev.brink.export.Format;
import dev.brink.render.figure.Size;
import dev.brink.render.plot.Diagram;
import dev.brink.ui.widget.Widgets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The dialogs that ask what a format needs to know. Each size is remembered while the window is open. */
final class ExportDialogs {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    private static final String AS_SHOWN = "It has the field, the layers and the camera that the viewport has now.";

    private final Window owner;
    private final SizeFields picture = new SizeFields(Format.PICTURE);
    private final SizeFields animation = new SizeFields(Format.ANIMATION);
    private final SizeFields drawing = new SizeFields(Format.DRAWING);

    ExportDialogs(Window owner) {
        this.owner = owner;
    }

    Optional<Choices> aboutPicture(Choices choices) {
        return aboutView("Picture of the view", AS_SHOWN, picture, choices);
    }

    Optional<Choices> aboutAnimation(Choices choices) {
        String what = "It plays the run's frames in turn. A mode, or a run of one frame, is set in motion. ";
        return aboutView("Animation", what + AS_SHOWN, animation, choices);
    }

    Optional<Size> aboutPlot(Format format) {
        boolean svg = format == Format.SVG;
        String note = "The plot that is on show" + (svg ? ", as lines and words that stay sharp at any size." : ".");
        return aboutSize("Plot", note, svg ? drawing : picture);
    }

    Optional<Choices> aboutTable(Choices choices, Optional<Diagram> plot) {
        Map<String, Choices> tables = new LinkedHashMap<>();
        plot.ifPresent(shown -> tables.put("The curves of the plot on show", choices.with(shown)));
        tables.put("The history, with a row for each frame", choices.with(Choices.Table.HISTORY));
        tables.put("The answer and its evidence", choices.with(Choices.Table.OUTPUTS));
        tables.put("This frame's values at nodes", choices.with(Choices.Table.NODES));
        tables.put("This frame's values in elements", choices.with(Choices.Table.CELLS));
        tables.put("This frame's values at the corners of elements", choices.with(Choices.Table.CORNERS));
        return choose("Table", "Values have all their digits, with a decimal point and commas between them.", tables);
    }

    Optional<Choices> aboutTheorem(Choices choices) {
        Map<String, Choices> theorems = new LinkedHashMap<>();
        theorems.put("The static theorem: stresses that are safe", choices.withKinematic(false));
        theorems.put("The kinematic theorem: a mechanism", choices.withKinematic(true));
        return choose("Conic problem", "The problem of one bound, on the mesh that is on show.", theorems);
    }

    private Optional<Choices> aboutView(String title, String note, SizeFields size, Choices choices) {
        CheckBox white = new CheckBox("On white, for paper");
        white.setSelected(true);
        Widgets.setShown(white, choices.look().appearance().dark());
        return aboutSize(title, note, size, white)
                .map(chosen -> choices.with(chosen)
                        .with(white.isSelected() ? choices.look().onWhite() : choices.look()));
    }

    private Optional<Size> aboutSize(String title, String note, SizeFields size, Node... more) {
        Dialog<ButtonType> dialog = dialog(title, note, Stream.concat(Stream.of(size), Stream.of(more)));
        dialog.getDialogPane().lookupButton(EXPORT).disableProperty().bind(size.unusable());
        return dialog.showAndWait().filter(EXPORT::equals).flatMap(agreed -> size.size());
    }

    private Optional<Choices> choose(String title, String note, Map<String, Choices> options) {
        ToggleGroup group = new ToggleGroup();
        List<RadioButton> buttons =
                options.keySet().stream().map(RadioButton::new).toList();
        group.getToggles().setAll(buttons);
        buttons.get(0).setSelected(true);
        return dialog(title, note, buttons.stream())
                .showAndWait()
                .filter(EXPORT::equals)
                .map(agreed -> options.get(((RadioButton) group.getSelectedToggle()).getText()));
    }

    private Dialog<ButtonType> dialog(String title, String note, Stream<? extends Node> controls) {
        VBox body = new VBox(12, Widgets.paragraph(note, Styles.TEXT_MUTED));
        controls.forEach(body.getChildren()::add);
        body.setPrefWidth(440);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("Export");
        dialog.setHeaderText(title);
        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().addAll(EXPORT, CANCEL);
        return dialog;
    }
}
