package dev.brink.ui.viewport;

import atlantafx.base.theme.Styles;
import dev.brink.render.Appearance.Layer;
import dev.brink.render.NormalArrows;
import dev.brink.render.Scenery;
import dev.brink.result.Frame;
import dev.brink.ui.widget.Widgets;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import org.jspecify.annotations.Nullable;

/** Switches what is drawn over the contours. It lists only what the scenery has to offer. */
final class OverlayChooser extends MenuButton {
    private final Map<Layer, CheckMenuItem> switches = new EnumMap<>(Layer.class);

    OverlayChooser(Runnable onChange) {
        super("Show");
        setId("viewport-overlays");
        setTooltip(Widgets.tooltip("What is drawn over the contours"));
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add(Styles.SMALL);
        add(Layer.REVOLVED, "Revolved, with a wedge cut away", false, onChange);
        add(Layer.ARROWS, "Velocity arrows", false, onChange);
        add(Layer.CROSSES, "Principal stresses", false, onChange);
        add(Layer.YARNS, "Yarn directions", false, onChange);
        add(Layer.LEVELS, "Height contours", false, onChange);
        add(Layer.WRINKLES, "Wrinkled zones", true, onChange);
        add(Layer.PONDS, "Ponds", true, onChange);
        add(Layer.MARKED, "Elements about to be split", true, onChange);
        add(Layer.NORMALS, "Surface normals", false, onChange);
        add(Layer.PROFILE, "Stress through the thickness, at the probe", true, onChange);
        add(Layer.CIRCLES, "Mohr's circle and the envelope, at the probe", true, onChange);
    }

    Set<Layer> chosen() {
        Set<Layer> chosen = EnumSet.noneOf(Layer.class);
        switches.forEach((layer, item) -> {
            if (item.isSelected()) {
                chosen.add(layer);
            }
        });
        return chosen;
    }

    void offer(@Nullable Scenery scenery) {
        Set<Layer> possible = EnumSet.noneOf(Layer.class);
        Frame frame = scenery == null ? null : scenery.frame();
        if (frame != null) {
            frame.overlays().forEach(overlay -> possible.add(Layer.of(overlay)));
        }
        if (scenery != null && NormalArrows.applyTo(scenery.outline())) {
            possible.add(Layer.NORMALS);
        }
        switches.forEach((layer, item) -> item.setVisible(possible.contains(layer)));
        setDisable(possible.isEmpty());
    }

    private void add(Layer layer, String label, boolean on, Runnable onChange) {
        CheckMenuItem item = new CheckMenuItem(label);
        item.setSelected(on);
        item.selectedProperty().addListener((property, before, after) -> onChange.run());
        switches.put(layer, item);
        getItems().add(item);
    }
}
