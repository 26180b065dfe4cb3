package dev.brink.ui.viewport;

import dev.brink.numeric.Vec3;
import dev.brink.render.Appearance;
import dev.brink.render.Scenery;
import dev.brink.render.StandardView;
import dev.brink.render.figure.Look;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * Shows a model or one frame of its results, with its own tools, legend and probe. A second frame may stand beside it,
 * seen through the same camera and with the same choices. For the FX thread only.
 */
public final class Viewport extends Region {
    /**
     * A frame, or with none the model itself.
     *
     * @param title is shown while two subjects are side by side
     */
    public record Subject(Outline outline, @Nullable Frame frame, String title) {}

    /** A section is laid one above the other once it is this many times wider, for its height, than the viewport. */
    private static final double WIDE = 1.2;

    private final StringProperty selection = new SimpleStringProperty(this, "selection", "");
    private final BooleanProperty dark = new SimpleBooleanProperty(this, "dark");
    private final Navigator navigator = new Navigator(this::redraw);
    private final ToolStrip tools = new ToolStrip(navigator, this::rebuild);
    private final SliceBar slices = new SliceBar(this::rebuild);
    private final Region divider = new Region();
    private final ViewPane main;
    private final ViewPane second;
    private @Nullable Subject subject;
    private @Nullable Subject beside;
    private double aspect;

    public Viewport() {
        this(BackEnd.choose(), BackEnd.choose());
    }

    Viewport(BackEnd first, BackEnd other) {
        getStyleClass().add("model-viewport");
        getStylesheets()
                .add(Objects.requireNonNull(Viewport.class.getResource("/dev/brink/styles/viewport.css"))
                        .toExternalForm());
        main = new ViewPane(first, navigator, slices, selection::set);
        main.setId("viewport-area");
        second = new ViewPane(other, navigator, slices, selection::set);
        second.setId("viewport-beside");
        second.setVisible(false);
        divider.getStyleClass().add("divider");
        divider.visibleProperty().bind(second.visibleProperty());
        getChildren().addAll(main, second, divider, slices, tools);
        setMinSize(320, 200);
        setPrefSize(720, 520);
        selection.addListener((property, before, after) -> rebuild());
        slices.visibleProperty().addListener((property, before, after) -> requestLayout());
        dark.addListener((property, before, after) -> rebuild());
    }

    /** Shows a frame, or with none the model itself. It returns at once, and may be called at any rate. */
    public void show(Outline outline, @Nullable Frame frame) {
        show(new Subject(outline, frame, ""), null);
    }

    /** The same, with another subject to compare it with, if there is one. */
    public void show(Subject current, @Nullable Subject other) {
        subject = current;
        beside = other;
        if (second.isVisible() != (other != null)) {
            second.clear();
            second.setVisible(other != null);
            requestLayout();
        }
        rebuild();
    }

    /** Shows nothing. Whatever is shown next gets a fresh camera and an automatic deformation scale. */
    public void clear() {
        subject = null;
        beside = null;
        navigator.clear();
        main.clear();
        second.clear();
        second.setVisible(false);
        tools.reset();
        slices.offer(null);
        requestLayout();
    }

    /** Brings everything into view, and keeps it there as it deforms. */
    public void fit() {
        navigator.fit();
    }

    public void look(StandardView view) {
        navigator.look(view);
    }

    /** The highlighted key of the outline's parts, or empty text. A click on a symbol or a face sets it. */
    public StringProperty selectionProperty() {
        return selection;
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** "3d" or "raster". */
    public String backEndName() {
        return main.backEndName();
    }

    /** How the subject is shown, for a picture of it; none while there is none. The selection is left out. */
    public Optional<Look> asShown() {
        return Optional.ofNullable(subject).map(shown -> {
            Appearance chosen = tools.appearance(shown.outline().motion(), "", dark.get());
            String field = chosen.field();
            // The choice of a field outlives frames that lack it.
            boolean lacking = !field.equals(Appearance.NO_FIELD)
                    && Optional.ofNullable(shown.frame())
                            .flatMap(frame -> frame.field(field))
                            .isEmpty();
            return new Look(
                    new Appearance(lacking ? "" : field, chosen.scale(), chosen.layers(), "", chosen.dark()),
                    null,
                    navigator.view());
        });
    }

    /** Ends the viewport's threads. */
    public void dispose() {
        clear();
        main.dispose();
        second.dispose();
    }

    @Override
    protected void layoutChildren() {
        double top = snapSizeY(tools.prefHeight(getWidth()));
        double strip = top + (slices.isVisible() ? snapSizeY(slices.prefHeight(getWidth())) : 0);
        double width = Math.max(2, getWidth());
        double height = Math.max(2, getHeight() - strip);
        tools.resizeRelocate(0, 0, width, top);
        slices.resizeRelocate(0, top, width, strip - top);
        if (beside == null) {
            main.resizeRelocate(0, strip, width, height);
        } else if (aspect > WIDE * width / height) {
            double half = Math.floor(height / 2);
            second.resizeRelocate(0, strip, width, half);
            divider.resizeRelocate(0, strip + half, width, 1);
            main.resizeRelocate(0, strip + half, width, half);
        } else {
            double half = Math.floor(width / 2);
            second.resizeRelocate(0, strip, half, height);
            divider.resizeRelocate(half, strip, 1, height);
            main.resizeRelocate(half, strip, half, height);
        }
        navigator.resize(main.getWidth(), main.getHeight());
    }

    /** What is on the screen, once nothing more is on its way there. */
    Optional<Shown> settled() {
        return main.settled();
    }

    Optional<Shown> settledBeside() {
        return second.settled();
    }

    private void rebuild() {
        if (subject != null) {
            main.build(subject, beside == null ? "" : subject.title(), appearanceOf(subject), this::accept);
        }
        if (beside != null) {
            second.build(beside, beside.title(), appearanceOf(beside), scenery -> second.redraw());
        }
    }

    private Appearance appearanceOf(Subject asked) {
        return tools.appearance(asked.outline().motion(), selection.getValueSafe(), dark.get());
    }

    private void accept(Scenery scenery) {
        tools.show(scenery);
        slices.offer(scenery.frame());
        navigator.show(scenery);
        Vec3 size = scenery.outline()
                .mesh()
                .bounds()
                .max()
                .minus(scenery.outline().mesh().bounds().min());
        double next = scenery.section() ? (scenery.mirrored() ? 2 : 1) * size.x() / size.y() : 0;
        if (next != aspect) {
            aspect = next;
            requestLayout();
        }
    }

    private void redraw() {
        main.redraw();
        second.redraw();
    }
}
