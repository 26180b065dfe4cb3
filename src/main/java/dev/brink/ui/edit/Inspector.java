package dev.brink.ui.edit;

import atlantafx.base.theme.Styles;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import dev.brink.ui.state.ItemPaths;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** Edits whatever is selected. With nothing selected, it shows the parameters. */
public final class Inspector extends BorderPane {
    private final ItemActions actions;
    private final Label title = new Label();
    private final Button back;
    private final ParameterPanel parameters;
    private final ScrollPane scrolledParameters;
    private final ItemSheet sheet;
    private final EnvelopePanel envelope;
    private final OnChange<Subject> subject = new OnChange<>(this::show);

    private record Subject(String selection, Model model, List<Problem> problems, Map<String, String> typed) {}

    public Inspector(Workbench bench, ItemActions actions, ObservableValue<Boolean> dark) {
        this.actions = actions;
        parameters = new ParameterPanel(bench);
        scrolledParameters = Widgets.scrolling(parameters);
        sheet = new ItemSheet(bench.drafts(), new ContextMenus(bench, actions));
        back = Widgets.iconButton(
                "mdi2t-tune", "Back to the parameters", () -> bench.selection().set(ItemPaths.PARAMETERS));
        setTop(Widgets.header(title, back));
        envelope = new EnvelopePanel(dark);
        setBottom(envelope);
        setMinHeight(120);
        bench.changed()
                .watch(() -> subject.offer(new Subject(
                        bench.selection().get(),
                        bench.model(),
                        bench.problems(),
                        bench.drafts().texts())));
    }

    private void show(Subject shown) {
        Model model = shown.model();
        String fallback = model.parameters().isEmpty() ? ItemPaths.MODEL : ItemPaths.PARAMETERS;
        String path = shown.selection().isEmpty() ? fallback : shown.selection();
        boolean sliders =
                path.equals(ItemPaths.PARAMETERS) && !model.parameters().isEmpty();
        Widgets.setShown(back, !sliders && !model.parameters().isEmpty());
        title.setText(
                ItemPaths.isItem(path) ? ItemPaths.name(path) + kindSuffix(model, path) : ItemPaths.heading(path));
        List<Problem> own = shown.problems().stream()
                .filter(problem -> ItemPaths.owner(problem.path()).equals(path))
                .toList();
        envelope.show(model, path, own.isEmpty());
        if (sliders) {
            parameters.show(shown.problems());
            setCenter(scrolledParameters);
        } else if (path.equals(ItemPaths.MODEL)) {
            sheet.show(model, "", "The model's title, notes and units.", own);
            setCenter(sheet);
        } else if (ItemPaths.isItem(path)) {
            sheet.show(model, path, about(model, path), own);
            setCenter(sheet);
        } else {
            ItemPaths.section(path).ifPresent(section -> setCenter(Widgets.scrolling(offers(section, own))));
        }
    }

    /** What a section is for, and what can be added to it. */
    private Node offers(Slot section, List<Problem> problems) {
        VBox box = Widgets.styled(new VBox(Widgets.paragraph(section.key().doc())), "offers");
        problems.forEach(problem -> box.getChildren().add(Widgets.paragraph(problem.message(), "field-error")));
        for (ItemActions.Addition offer : actions.additions(section)) {
            Hyperlink link = new Hyperlink("Add " + offer.label(), new FontIcon("mdi2p-plus"));
            link.setOnAction(event -> offer.add().run());
            Label doc = Widgets.paragraph("", Styles.TEXT_MUTED);
            Widgets.setOrHide(doc, offer.doc());
            box.getChildren().add(new VBox(link, doc));
        }
        return box;
    }

    private static String kindSuffix(Model model, String item) {
        return ItemActions.kindOf(model, item).map(kind -> " · " + kind.kind()).orElse("");
    }

    private static String about(Model model, String item) {
        return ItemActions.kindOf(model, item)
                .map(RecordShape::doc)
                .or(() -> ItemPaths.section(item).map(section -> section.key().doc()))
                .orElse("");
    }
}
