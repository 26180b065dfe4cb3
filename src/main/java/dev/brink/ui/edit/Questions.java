package dev.brink.ui.edit;

import dev.brink.edit.Items;
import dev.brink.edit.Removal;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.ui.state.ItemPaths;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The small dialogs of editing. */
final class Questions {
    private Questions() {}

    /** Asks for a name, and stays open with the reason for as long as the model refuses it. */
    static void name(Window owner, String title, String verb, String proposal, Consumer<String> take) {
        TextField name = new TextField(proposal);
        name.setId("new-name");
        Label error = Widgets.paragraph("", "field-error");
        VBox content = Widgets.styled(new VBox(8, new Label("Name"), name, error), "naming");
        content.setPrefSize(340, 110);
        show(owner, title, verb, content, event -> {
            try {
                take.accept(name.getText().strip());
            } catch (InvalidModelException e) {
                error.setText(e.problems().get(0).message());
                event.consume();
            }
        });
        name.requestFocus();
    }

    /** Says what else a removal would change. */
    static void remove(Window owner, List<String> items, Removal removal, Runnable proceed) {
        Label text = Widgets.paragraph((line("Removed with it", removal.alsoRemoved())
                        + line("No longer applied to it", removal.shortened())
                        + line("Left for you to mend", removal.broken()))
                .strip());
        text.setId("dependents");
        text.setPrefWidth(380);
        String names = items.stream().map(ItemPaths::name).collect(Collectors.joining(", "));
        show(owner, "Remove " + names + "?", "Remove", text, event -> proceed.run());
    }

    private static String line(String heading, Set<String> items) {
        return items.isEmpty()
                ? ""
                : items.stream().map(Questions::describe).collect(Collectors.joining(", ", heading + ":\n", "\n\n"));
    }

    /** Such as "load snow". */
    static String describe(String item) {
        return item.isEmpty()
                ? "the model's own settings"
                : Model.singular(Items.section(item)).replace("analyse", "analysis") + " " + Items.name(item);
    }

    private static void show(
            Window owner, String title, String verb, Node content, EventHandler<ActionEvent> confirmed) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        ButtonType confirm = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane()
                .getButtonTypes()
                .addAll(confirm, new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.getDialogPane().lookupButton(confirm).addEventFilter(ActionEvent.ACTION, confirmed);
        dialog.show();
    }
}
