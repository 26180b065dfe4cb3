package dev.brink.ui.edit;

import dev.brink.io.ModelEdits;
import dev.brink.io.Properties;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import dev.brink.ui.state.ItemPaths;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Adds items to the model and removes them. */
public final class ItemActions {
    private final Workbench bench;
    private final Supplier<Window> owner;

    /** Something that can be added to a section. */
    record Offer(String label, String doc, Runnable add) {}

    public ItemActions(Workbench bench, Supplier<Window> owner) {
        this.bench = bench;
        this.owner = owner;
    }

    /** An entry for each section, with its kinds beneath it. */
    public List<MenuItem> addMenu() {
        return Properties.sections().stream().map(this::addMenu).toList();
    }

    public boolean canRemove() {
        return ItemPaths.isItem(bench.selection().get());
    }

    public void removeSelected() {
        if (canRemove()) {
            String item = bench.selection().get();
            bench.document().edit(ModelEdits.remove(bench.model(), item));
            bench.log().add("Removed " + item);
        }
    }

    List<Offer> offers(Slot section) {
        List<RecordShape> kinds = ModelEdits.kinds(section);
        if (kinds.isEmpty()) {
            String noun = Model.singular(section.name());
            return List.of(new Offer(noun + "…", "", () -> askName(section, "", noun)));
        }
        return kinds.stream()
                .map(kind -> new Offer(kind.kind() + "…", kind.doc(), () -> askName(section, kind.kind(), kind.kind())))
                .toList();
    }

    /** The item's type, where its section has several. */
    static Optional<RecordShape> kindOf(Model model, String item) {
        return ItemPaths.item(model, item)
                .flatMap(value -> ItemPaths.section(item).stream()
                        .flatMap(section -> ModelEdits.kinds(section).stream())
                        .filter(kind -> kind.type().isInstance(value))
                        .findFirst());
    }

    private MenuItem addMenu(Slot section) {
        String heading = ItemPaths.heading(section.name());
        List<Offer> offers = offers(section);
        if (ModelEdits.kinds(section).isEmpty()) {
            return Widgets.menuItem(
                    ItemPaths.heading(offers.get(0).label()), offers.get(0).add());
        }
        Menu menu = new Menu(heading);
        offers.forEach(offer -> menu.getItems().add(Widgets.menuItem(offer.label(), offer.add())));
        return menu;
    }

    private void askName(Slot section, String kind, String noun) {
        TextField name = new TextField(freeName(section, noun.replace('-', '_')));
        name.setId("new-name");
        Label error = Widgets.paragraph("", "field-error");
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner.get());
        dialog.setTitle("Add to " + section.name() + ": " + noun);
        VBox content = new VBox(8, new Label("Name"), name, error);
        content.getStyleClass().add("naming");
        content.setPrefSize(340, 110);
        ButtonType add = new ButtonType("Add", ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane()
                .getButtonTypes()
                .addAll(add, new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.getDialogPane().lookupButton(add).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                String chosen = name.getText().strip();
                bench.document().edit(ModelEdits.add(bench.model(), section, chosen, kind));
                bench.selection().set(section.name() + "." + chosen);
            } catch (InvalidModelException e) {
                error.setText(e.problems().get(0).message());
                event.consume();
            }
        });
        dialog.show();
        name.requestFocus();
    }

    private String freeName(Slot section, String stem) {
        Map<?, ?> taken = bench.model().section(section.name());
        return Stream.iterate(1, number -> number + 1)
                .map(number -> stem + number)
                .filter(name -> !taken.containsKey(name))
                .findFirst()
                .orElseThrow();
    }
}
