package dev.brink.ui.viewport;

import dev.brink.render.Appearance;
import dev.brink.render.Picker;
import dev.brink.render.Scenery;
import dev.brink.render.SceneryBuilder;
import dev.brink.render.StandardView;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** Shows a model or one frame of its results, with its own tools, legend and probe. For the FX thread only. */
public final class Viewport extends Region {
    private record Subject(Outline outline, @Nullable Frame frame) {}

    /** A scenery, and what kept it from being the one that was asked for, if anything did. */
    private record Built(Scenery scenery, String trouble) {}

    private final StringProperty selection = new SimpleStringProperty(this, "selection", "");
    private final BooleanProperty dark = new SimpleBooleanProperty(this, "dark");
    private final SceneryBuilder builder = new SceneryBuilder();
    private final Latest building = new Latest("brink-scenery");
    private final Latest probing = new Latest("brink-probe");
    private final Navigator navigator = new Navigator(this::redraw);
    private final ToolStrip tools = new ToolStrip(navigator, this::rebuild);
    private final Overlay overlay = new Overlay();
    private final Label caption = new Label();
    private final ProbeTip tip = new ProbeTip();
    private final Pane area = new Pane();
    private final Rectangle clip = new Rectangle();
    private final BackEnd backEnd;
    private @Nullable Subject subject;
    private @Nullable Scenery scenery;
    private @Nullable Shown shown;
    private @Nullable Point2D cursor;
    private String trouble = "";

    public Viewport() {
        this(BackEnd.choose());
    }

    Viewport(BackEnd backEnd) {
        this.backEnd = backEnd;
        getStyleClass().add("model-viewport");
        getStylesheets()
                .add(Objects.requireNonNull(Viewport.class.getResource("/dev/brink/styles/viewport.css"))
                        .toExternalForm());
        caption.getStyleClass().add("caption");
        caption.setWrapText(true);
        caption.setMouseTransparent(true);
        caption.visibleProperty().bind(caption.textProperty().isNotEmpty());
        caption.maxWidthProperty().bind(area.widthProperty().subtract(12));
        caption.relocate(6, 6);
        backEnd.node().setMouseTransparent(true);
        area.setId("viewport-area");
        area.setClip(clip);
        area.getChildren().addAll(backEnd.node(), overlay, caption, tip);
        getChildren().addAll(area, tools);
        setMinSize(320, 200);
        setPrefSize(720, 520);

        Gestures.install(area, navigator, this::select);
        area.setOnMouseMoved(event -> hover(new Point2D(event.getX(), event.getY())));
        area.setOnMouseExited(event -> hover(null));
        area.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> hover(null));
        selection.addListener((property, before, after) -> rebuild());
        dark.addListener((property, before, after) -> rebuild());
    }

    /** Shows a frame, or with none the model itself. It returns at once, and may be called at any rate. */
    public void show(Outline outline, @Nullable Frame frame) {
        subject = new Subject(outline, frame);
        rebuild();
    }

    /** Shows nothing. Whatever is shown next gets a fresh camera and an automatic deformation scale. */
    public void clear() {
        subject = null;
        scenery = null;
        shown = null;
        building.cancel();
        hover(null);
        navigator.clear();
        backEnd.clear();
        overlay.clear();
        caption.setText("");
        tools.reset();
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
        return backEnd.name();
    }

    /** Ends the viewport's threads. */
    public void dispose() {
        clear();
        building.dispose();
        probing.dispose();
        backEnd.dispose();
    }

    @Override
    protected void layoutChildren() {
        double strip = snapSizeY(tools.prefHeight(getWidth()));
        double width = Math.max(1, getWidth());
        double height = Math.max(1, getHeight() - strip);
        tools.resizeRelocate(0, 0, width, strip);
        area.resizeRelocate(0, strip, width, height);
        clip.setWidth(width);
        clip.setHeight(height);
        navigator.resize(width, height);
    }

    /** What is on the screen, once nothing more is on its way there. */
    Optional<Shown> settled() {
        return building.idle() && backEnd.idle() && probing.idle() ? Optional.ofNullable(shown) : Optional.empty();
    }

    private void rebuild() {
        Subject asked = subject;
        if (asked != null) {
            Appearance appearance = tools.appearance(selection.getValueSafe(), dark.get());
            building.submit(() -> build(asked, appearance), this::accept);
        }
    }

    /** A field that cannot be computed must not leave the previous frame's contours standing. */
    private Built build(Subject asked, Appearance appearance) {
        try {
            return new Built(builder.build(asked.outline(), asked.frame(), appearance), "");
        } catch (RuntimeException failure) {
            Scenery plain = builder.build(asked.outline(), asked.frame(), appearance.withoutField());
            return new Built(plain, "\nThe field could not be computed: " + failure.getMessage());
        }
    }

    private void accept(Built built) {
        scenery = built.scenery();
        tools.show(built.scenery());
        trouble = built.trouble();
        navigator.show(built.scenery());
    }

    private void redraw() {
        if (scenery != null) {
            backEnd.draw(scenery, navigator.view(), next -> {
                shown = next;
                caption.setText(Captions.of(next.scenery()) + trouble);
                overlay.paint(next.scenery(), next.view());
                hover(cursor);
            });
        }
    }

    private void select(Point2D place) {
        if (shown != null) {
            selection.set(Picker.part(shown.scenery(), shown.view(), place.getX(), place.getY()));
        }
    }

    private void hover(@Nullable Point2D place) {
        cursor = place;
        Shown seen = shown;
        if (place == null || seen == null) {
            probing.cancel();
            tip.setVisible(false);
            return;
        }
        probing.submit(
                () -> Picker.probe(seen.scenery(), seen.view(), place.getX(), place.getY()),
                found -> found.ifPresentOrElse(
                        probe -> tip.show(seen.scenery(), seen.view(), probe), () -> tip.setVisible(false)));
    }
}
