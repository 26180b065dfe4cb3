package dev.brink.ui.viewport;

import dev.brink.render.Appearance;
import dev.brink.result.Field;
import dev.brink.result.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** Chooses the field to contour, from a menu with a branch for each family. */
final class FieldChooser extends MenuButton {
    private static final String NONE = "No contours";

    private final StringProperty key = new SimpleStringProperty("");
    private final ToggleGroup group = new ToggleGroup();
    private final Tooltip meaning = new Tooltip();
    private List<Quantity> offered = List.of();

    FieldChooser() {
        setId("viewport-field");
        setMnemonicParsing(false);
        meaning.setWrapText(true);
        meaning.setMaxWidth(360);
        setTooltip(meaning);
        offer(List.of(), null);
    }

    /** The user's choice, which outlives frames that lack that field. */
    StringProperty keyProperty() {
        return key;
    }

    void offer(List<Field> fields, @Nullable Field shown) {
        List<Quantity> quantities = fields.stream().map(Field::quantity).toList();
        // Frames stream while the menu is open, so it is rebuilt only when it would differ.
        if (!quantities.equals(offered)) {
            offered = quantities;
            rebuild(fields);
        }
        String shownKey = shown == null ? Appearance.NO_FIELD : shown.quantity().key();
        group.getToggles().forEach(item -> item.setSelected(shownKey.equals(item.getUserData())));
        setDisable(fields.isEmpty());
        setText(shown == null ? NONE : shown.quantity().label());
        meaning.setText(
                shown == null ? "The field to contour" : shown.quantity().caption() + "\n" + shown.meaning());
    }

    private void rebuild(List<Field> fields) {
        group.getToggles().clear();
        getItems().clear();
        Map<String, List<Field>> families =
                fields.stream().collect(Collectors.groupingBy(Field::family, LinkedHashMap::new, Collectors.toList()));
        families.forEach((family, members) -> {
            Menu branch = new Menu(family);
            branch.setMnemonicParsing(false);
            members.forEach(field -> branch.getItems()
                    .add(item(field.quantity().caption(), field.quantity().key())));
            getItems().add(branch);
        });
        getItems().addAll(new SeparatorMenuItem(), item(NONE, Appearance.NO_FIELD));
    }

    private MenuItem item(String label, String fieldKey) {
        RadioMenuItem item = new RadioMenuItem(label);
        item.setMnemonicParsing(false);
        item.setUserData(fieldKey);
        item.setToggleGroup(group);
        item.setOnAction(event -> key.set(fieldKey));
        return item;
    }
}
