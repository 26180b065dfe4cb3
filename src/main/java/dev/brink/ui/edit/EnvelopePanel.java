package dev.brink.ui.edit;

import dev.brink.analysis.ground.Envelopes;
import dev.brink.model.BadValueException;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.render.pad.Point;
import dev.brink.render.plot.MohrDiagram;
import dev.brink.ui.widget.CanvasPad;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;

/** The envelope of the selected soil, with the tests that it was fitted to. It takes no room for anything else. */
final class EnvelopePanel extends VBox {
    private static final String SOILS = "soils.";
    private static final double TALL = 150;

    private final Canvas canvas = new Canvas();
    private final Label remark = Widgets.paragraph("", "help");
    private final ObservableValue<Boolean> dark;
    private Optional<MohrDiagram> diagram = Optional.empty();

    EnvelopePanel(ObservableValue<Boolean> dark) {
        this.dark = dark;
        setId("envelope");
        remark.setId("envelope-fit");
        canvas.setManaged(false);
        Pane room = new Pane(canvas);
        room.setMinHeight(TALL);
        getChildren().addAll(room, remark);
        widthProperty().addListener(change -> paint());
        dark.addListener(change -> paint());
    }

    /** Takes the path of the selection, and whether that item is free of problems. */
    void show(Model model, String item, boolean sound) {
        Optional<Envelopes.Portrait> soil =
                sound && item.startsWith(SOILS) ? portrait(model, item.substring(SOILS.length())) : Optional.empty();
        diagram = soil.map(EnvelopePanel::diagram);
        Widgets.setOrHide(remark, soil.map(Envelopes.Portrait::remark).orElse(""));
        Widgets.setShown(this, soil.isPresent());
        paint();
    }

    /** A parameter that the soil uses may be at fault, and is reported in its own place. */
    private static Optional<Envelopes.Portrait> portrait(Model model, String name) {
        try {
            return model.soils().containsKey(name)
                    ? Optional.of(Envelopes.of(new Scope(model), name))
                    : Optional.empty();
        } catch (InvalidModelException | BadValueException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static MohrDiagram diagram(Envelopes.Portrait soil) {
        List<Point> planes = soil.planes().stream()
                .map(test -> new Point(test.pressure(), test.shear()))
                .toList();
        return new MohrDiagram(soil.strength(), soil.unit(), soil.reach(), soil.circles(), planes);
    }

    private void paint() {
        diagram.ifPresent(shown -> shown.paint(new CanvasPad(canvas, getWidth(), TALL), dark.getValue()));
    }
}
