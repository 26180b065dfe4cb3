package dev.brink.ui.sketch;

import atlantafx.base.theme.Styles;
import dev.brink.edit.MeshSizes;
import dev.brink.model.Model;
import dev.brink.result.Outline;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.viewport.Viewport;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** The mesh that the model would get, with its size and its quality. */
final class MeshView extends BorderPane {
    private static final double FINER = 0.7;

    private final Workbench bench;
    private final Viewport viewport = new Viewport();
    private final TextField size = Widgets.styled(new TextField(), Styles.SMALL);
    private final ToggleButton quality = Widgets.styled(new ToggleButton("Quality"), Styles.SMALL);
    private final Label facts = Widgets.label("", Styles.TEXT_MUTED);
    private final OnChange<String> common = new OnChange<>(size::setText);
    private final OnChange<List<Object>> shown = new OnChange<>(unused -> show());

    MeshView(Workbench bench, BooleanProperty dark) {
        this.bench = bench;
        viewport.darkProperty().bind(dark);
        viewport.selectionProperty().bindBidirectional(bench.selection());
        size.setId("mesh-size");
        size.setPromptText("automatic");
        size.setPrefColumnCount(6);
        size.setTooltip(Widgets.tooltip(
                "The size of element for every region or patch. Each also has its own, among its fields."));
        size.setOnAction(event -> edit(model -> MeshSizes.set(model, size.getText())));
        quality.setOnAction(event -> refresh());
        facts.setId("mesh-facts");
        facts.setWrapText(true);
        HBox row = Widgets.styled(
                new HBox(new Label("Size"), size, scaler("Finer", FINER), scaler("Coarser", 1 / FINER), quality),
                "sketch-prompt");
        row.getChildren().forEach(control -> ((Control) control).setMinWidth(USE_PREF_SIZE));
        row.getChildren().add(facts);
        setCenter(viewport);
        setBottom(row);
        bench.document().opened().watch(viewport::clear);
        bench.changed().watch(this::refresh);
        visibleProperty().addListener(visible -> refresh());
    }

    void dispose() {
        viewport.dispose();
    }

    private Button scaler(String label, double factor) {
        Button button = Widgets.styled(new Button(label), Styles.SMALL);
        button.setOnAction(event -> bench.preview()
                .outline()
                .ifPresent(outline -> edit(model -> MeshSizes.scale(model, outline.mesh(), factor))));
        return button;
    }

    private void edit(UnaryOperator<Model> change) {
        bench.picks().attempt(() -> bench.document().edit(change.apply(bench.model())));
    }

    private void refresh() {
        if (isVisible()) {
            common.offer(MeshSizes.common(bench.model()));
            shown.offer(List.of(bench.preview().outline().map(Outline::mesh), quality.isSelected()));
            facts.setText(facts());
        }
    }

    private String facts() {
        if (bench.preview().isBusy()) {
            return "Meshing…";
        }
        if (!bench.preview().problems().isEmpty()) {
            return "Not meshed: " + bench.preview().problems().get(0).message();
        }
        return bench.preview()
                .outline()
                .map(outline -> outline.elementCount() + " elements"
                        + (bench.model().isGround() ? " to start with; a run refines them" : ""))
                .orElse("Draw something first.");
    }

    private void show() {
        bench.preview()
                .outline()
                .ifPresentOrElse(
                        outline -> viewport.show(
                                outline,
                                quality.isSelected() ? MeshSizes.quality(outline.mesh(), outline.lengthUnit()) : null),
                        viewport::clear);
    }
}
