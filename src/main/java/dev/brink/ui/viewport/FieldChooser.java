package dev.brink.ui.viewport;

import dev.brink.render.Appearance;
import dev.brink.result.Field;
import dev.brink.result.Quantity;
import java.util.List;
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

/** Chooses the field to contour, from a menu with a branch for each family. The wheel steps through a family. */
final class FieldChooser extends MenuButton {
    private static final String NONE = "No contours";

    private final StringProperty key = new SimpleStringProperty("");
    private final ToggleGroup group = new ToggleGroup();
    private final Tooltip meaning = new Tooltip();
    private List<Quantity> offered = List.of();
    private List<String> siblings = List.of();
    private String shownKey = Appearance.NO_FIELD;

    FieldChooser() {
        setId("viewport-field");
        setMnemonicParsing(false);
        meaning.setWrapText(true);
        meaning.setMaxWidth(360);
        setTooltip(meaning);
        setOnScroll(event -> {
            int next = siblings.indexOf(shownKey) - (int) Math.signum(event.getDeltaY());
            if (next >= 0 && next < siblings.size()) {
                key.set(siblings.get(next));
            }
        });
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
        shownKey = shown == null ? Appearance.NO_FIELD : shown.quantity().key();
        siblings = fields.stream()
                .filter(field -> shown != null && field.family().equals(shown.family()))
                .map(field -> field.quantity().key())
                .toList();
        group.getToggles().forEach(item -> item.setSelected(shownKey.equals(item.getUserData())));
        setDisable(fields.isEmpty());
        setText(shown == null ? NONE : shown.quantity().label());
        meaning.setText(
                shown == null ? "The field to contour" : shown.quantity().caption() + "\n" + shown.meaning());
    }

    private void rebuild(List<Field> fields) {
        group.getToggles().clear();
        getItems().clear();
        for (Field field : fields) {
            List<MenuItem> branch = getItems();
            for (String heading : field.family().split(": ", -1)) {
                branch = branch(branch, heading);
            }
            branch.add(item(field.quantity().caption(), field.quantity().key()));
        }
        getItems().addAll(new SeparatorMenuItem(), item(NONE, Appearance.NO_FIELD));
    }

    /** The items under a heading, which is added if it is new. */
    private static List<MenuItem> branch(List<MenuItem> items, String heading) {
        for (MenuItem item : items) {
            if (item instanceof Menu menu && menu.getText().equals(heading)) {
                return menu.getItems();
            }
        }
        Menu menu = new Menu(heading);
        menu.setMnemonicParsing(false);
        items.add(menu);
        return menu.getItems();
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
