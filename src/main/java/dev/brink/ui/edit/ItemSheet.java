package dev.brink.ui.edit;

import dev.brink.io.Properties;
import dev.brink.io.Property;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.ui.state.Drafts;
import dev.brink.ui.state.ItemPaths;
import dev.brink.ui.widget.Widgets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.PropertyEditor;

/** The property sheet of one item, with help on the field in hand. It knows no particular key. */
final class ItemSheet extends BorderPane {
    private final Drafts drafts;
    private final ContextMenus menus;
    private final PropertySheet sheet = new PropertySheet();
    private final Label general = Widgets.paragraph("", "field-error", "item-error");
    private final Label help = Widgets.paragraph("", "help");
    private final Map<String, FieldEditor> editors = new HashMap<>();
    private List<String> paths = List.of();

    ItemSheet(Drafts drafts, ContextMenus menus) {
        this.menus = menus;
        this.drafts = drafts;
        sheet.setModeSwitcherVisible(false);
        sheet.setSearchBoxVisible(false);
        sheet.setPropertyEditorFactory(item -> (Row) item);
        sheet.setMinHeight(0);
        setTop(general);
        setCenter(sheet);
        setBottom(help);
    }

    /** The problems are those of this item alone. */
    void show(Model model, String item, String about, List<Problem> problems) {
        List<Property> properties = Properties.of(model, item);
        List<String> latest = properties.stream().map(Property::path).toList();
        if (!latest.equals(paths)) {
            paths = latest;
            editors.clear();
            sheet.getItems().setAll(properties.stream().map(this::row).toList());
            help.setText(about);
        }
        for (Property property : properties) {
            FieldEditor editor = Objects.requireNonNull(editors.get(property.path()));
            editor.show(property, Blame.onField(problems, property.path()));
            editor.showReading(model);
            editor.setActions(menus.forField(property));
        }
        Widgets.setOrHide(
                general,
                problems.stream()
                        .filter(problem -> latest.stream().noneMatch(path -> ItemPaths.within(problem.path(), path)))
                        .map(Problem::message)
                        .collect(Collectors.joining("\n")));
    }

    private Row row(Property property) {
        FieldEditor editor = new FieldEditor(drafts, property);
        editor.input().focusedProperty().addListener((focus, old, focused) -> {
            if (focused) {
                help.setText(property.name() + ": " + property.doc());
            }
        });
        editors.put(property.path(), editor);
        return new Row(property, editor);
    }

    /** A line of the sheet. Values reach the model through the drafts, so the sheet's own setters are idle. */
    private record Row(Property property, FieldEditor editor) implements PropertySheet.Item, PropertyEditor<Object> {
        @Override
        public Class<?> getType() {
            return String.class;
        }

        @Override
        public String getCategory() {
            return "";
        }

        @Override
        public String getName() {
            return property.name();
        }

        @Override
        public String getDescription() {
            return property.doc();
        }

        @Override
        public Node getEditor() {
            return editor;
        }

        @Override
        public Object getValue() {
            return editor.input().getText();
        }

        @Override
        public void setValue(Object value) {}

        @Override
        public Optional<ObservableValue<?>> getObservableValue() {
            return Optional.empty();
        }
    }
}
