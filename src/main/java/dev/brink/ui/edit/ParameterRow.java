package dev.brink.ui.edit;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import dev.brink.io.ModelEdits;
import dev.brink.io.Property;
import dev.brink.model.Parameter;
import dev.brink.model.Problem;
import dev.brink.ui.chance.DensityView;
import dev.brink.ui.state.ItemPaths;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** One parameter: what it means, its value and its slider. A drag is one step of undo. */
final class ParameterRow extends VBox {
    private final Workbench bench;
    private final String name;
    private final String path;
    private final FieldEditor field;
    private final DensityView density;
    private final Label meaning = Widgets.paragraph("", "meaning");
    private final Label error = Widgets.paragraph("", "field-error");
    private final Slider slider = Widgets.styled(new Slider(), Styles.SMALL);
    private Optional<SliderRange> range = Optional.empty();
    private boolean showing;

    ParameterRow(Workbench bench, String name, Parameter parameter) {
        this.bench = bench;
        this.name = name;
        this.path = ItemPaths.PARAMETERS + "." + name + ".value";
        field = new FieldEditor(bench.drafts(), property(parameter));
        density = new DensityView(name);
        field.getStyleClass().add("parameter-field");
        if (!parameter.choices().isEmpty()) {
            field.getStyleClass().add("words");
        }
        slider.setId("slider-" + name);
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.valueProperty().addListener((value, old, position) -> slide(position.doubleValue()));
        slider.addEventFilter(
                MouseEvent.MOUSE_RELEASED, event -> bench.document().endDrag());
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> bench.document().endDrag());

        Label symbol = Widgets.label(name, "parameter-name");
        symbol.setMinWidth(USE_PREF_SIZE);
        StackPane.setAlignment(symbol, Pos.CENTER_LEFT);
        StackPane track = new StackPane(slider);
        HBox.setHgrow(track, Priority.ALWAYS);
        slider.setMinWidth(40);

        track.setAlignment(Pos.CENTER_RIGHT);
        getChildren()
                .addAll(
                        Widgets.styled(
                                new HBox(
                                        new StackPane(Widgets.styled(new Region(), "name-room"), symbol), track, field),
                                "controls"),
                        meaning,
                        density,
                        error);
        getStyleClass().add("parameter");
    }

    void show(Parameter parameter, List<Problem> problems) {
        String problem = Blame.onParameter(problems, bench.model(), name);
        field.show(property(parameter), "");
        field.input().pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty());
        Widgets.setOrHide(error, problem);
        density.show(bench.model());
        Widgets.setOrHide(meaning, parameter.description());
        // The range may depend on the value, and must not move under the thumb.
        if (!slider.isPressed()) {
            range = SliderRange.of(bench.model(), parameter);
            Widgets.setShown(slider, range.isPresent());
            range.ifPresent(this::place);
        }
    }

    private void place(SliderRange shown) {
        showing = true;
        slider.setMin(shown.min());
        slider.setMax(shown.max());
        slider.setValue(shown.value());
        slider.setBlockIncrement(shown.step().doubleValue());
        showing = false;
    }

    private void slide(double position) {
        if (!showing) {
            range.ifPresent(shown -> {
                bench.drafts().discard(path);
                bench.slide(ModelEdits.set(bench.model(), path, shown.text(position)));
            });
        }
    }

    private Property property(Parameter parameter) {
        return new Property(
                path,
                name,
                parameter.description(),
                parameter.unit(),
                parameter.nominal(),
                Property.Style.LINE,
                parameter.choices(),
                true);
    }
}
