package dev.brink.ui.viewport;

import atlantafx.base.theme.Styles;
import dev.brink.render.Appearance;
import dev.brink.render.Appearance.Layer;
import dev.brink.render.Contours;
import dev.brink.render.Scenery;
import dev.brink.render.StandardView;
import dev.brink.result.Frame;
import dev.brink.result.Motion;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The viewport's controls. They hold the user's choices of what to draw. */
final class ToolStrip extends HBox {
    private final FieldChooser field = new FieldChooser();
    private final ScaleChooser scale = new ScaleChooser();
    private final OverlayChooser overlays;
    private final Animator animator;
    private final MenuButton views = new MenuButton();
    private final Map<Layer, ToggleButton> layers = new EnumMap<>(Layer.class);

    ToolStrip(Navigator navigator, Runnable onChange) {
        getStyleClass().add("tool-strip");
        field.keyProperty().addListener((property, before, after) -> onChange.run());
        scale.factorProperty().addListener((property, before, after) -> onChange.run());
        field.getStyleClass().add(Styles.SMALL);
        scale.getStyleClass().add(Styles.SMALL);
        scale.setMinWidth(USE_PREF_SIZE);
        Region gap = new Region();
        setHgrow(gap, Priority.ALWAYS);
        overlays = new OverlayChooser(onChange);
        animator = new Animator(onChange);
        getChildren().addAll(field, scale, overlays, animator, gap);

        addLayer(Layer.EDGES, MaterialDesignG.GRID, "Element edges", onChange);
        addLayer(Layer.GHOST, MaterialDesignV.VECTOR_SQUARE, "Ghost of the original shape", onChange);
        addLayer(Layer.MIRRORS, MaterialDesignF.FLIP_HORIZONTAL, "Mirror in the planes of symmetry", onChange);
        addLayer(Layer.GLYPHS, MaterialDesignA.ARROW_COLLAPSE_DOWN, "Supports, loads and monitors", onChange);

        for (StandardView view : StandardView.values()) {
            MenuItem item = new MenuItem(view.label());
            item.setOnAction(event -> navigator.look(view));
            views.getItems().add(item);
        }
        add(views, "views", MaterialDesignC.CUBE_OUTLINE, "Standard views\n" + Gestures.HELP);
        Button fit = new Button();
        fit.setOnAction(event -> navigator.fit());
        add(fit, "fit", MaterialDesignF.FIT_TO_SCREEN_OUTLINE, "Fit to the window (F)");
        show(null);
    }

    /** Unless it is asked to move, ground stays as it was meshed: a mechanism would tear its finest elements apart. */
    Appearance appearance(Motion motion, String selection, boolean dark) {
        Set<Layer> shown = overlays.chosen();
        layers.keySet().stream().filter(layer -> toggle(layer).isSelected()).forEach(shown::add);
        OptionalDouble factor = scale.factorProperty().get();
        if (animator.isSelected() && factor.equals(OptionalDouble.of(0))) {
            factor = OptionalDouble.empty();
        } else if (!animator.isSelected() && factor.isEmpty() && motion == Motion.MECHANISM) {
            factor = OptionalDouble.of(0);
        }
        return new Appearance(field.keyProperty().get(), factor, shown, selection, dark, animator.phase(motion));
    }

    /** A factor suits one model only. The other choices carry over to the next. */
    void reset() {
        scale.factorProperty().set(OptionalDouble.empty());
        show(null);
    }

    /** Offers what applies to a scenery. */
    void show(@Nullable Scenery scenery) {
        Frame frame = scenery == null ? null : scenery.frame();
        Contours contours = scenery == null ? null : scenery.contours();
        field.offer(frame == null ? List.of() : frame.fields(), contours == null ? null : contours.field());
        scale.show(scenery == null || frame == null ? 1 : scenery.scale());
        scale.offerFor(scenery == null ? Motion.SMALL : scenery.outline().motion());
        scale.setDisable(frame == null);
        overlays.offer(scenery);
        animator.offer(
                scenery != null && frame != null && !scenery.outline().motion().hasSize());
        views.setDisable(scenery == null);
        toggle(Layer.MIRRORS)
                .setDisable(scenery == null || scenery.outline().mirrors().isEmpty());
    }

    private ToggleButton toggle(Layer layer) {
        return Objects.requireNonNull(layers.get(layer));
    }

    private void addLayer(Layer layer, Ikon icon, String tip, Runnable onChange) {
        ToggleButton toggle = new ToggleButton();
        toggle.setSelected(true);
        toggle.selectedProperty().addListener((property, before, after) -> onChange.run());
        layers.put(layer, toggle);
        add(toggle, layer.name().toLowerCase(Locale.ROOT), icon, tip);
    }

    private void add(ButtonBase button, String id, Ikon icon, String tip) {
        button.setId("viewport-" + id);
        button.setGraphic(new FontIcon(icon));
        button.setTooltip(new Tooltip(tip));
        button.setAccessibleText(tip);
        button.setMinWidth(USE_PREF_SIZE);
        button.getStyleClass().addAll(Styles.FLAT, "tool");
        getChildren().add(button);
    }
}
