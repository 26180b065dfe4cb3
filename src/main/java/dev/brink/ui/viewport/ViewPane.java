package dev.brink.ui.viewport;

import dev.brink.render.Appearance;
import dev.brink.render.Picker;
import dev.brink.render.Probe;
import dev.brink.render.Scenery;
import dev.brink.render.SceneryBuilder;
import dev.brink.render.figure.Annotations;
import dev.brink.render.figure.Captions;
import dev.brink.render.plot.MohrDiagram;
import dev.brink.ui.widget.CanvasPad;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** One picture of a viewport, with its caption, legend and probe. Panes that share a navigator move together. */
final class ViewPane extends Pane {
    /** A scenery, and what kept it from being the one that was asked for, if anything did. */
    private record Built(Scenery scenery, String title, String trouble) {}

    private record Reading(Probe probe, Optional<ProfilePlot.Sample> profile, Optional<MohrDiagram> circle) {}

    private final SceneryBuilder builder = new SceneryBuilder();
    private final Slicer slicer = new Slicer();
    private final Latest building = new Latest("brink-scenery");
    private final Latest probing = new Latest("brink-probe");
    private final Canvas annotations = new Canvas();
    private final Label caption = new Label();
    private final ProbeTip tip = new ProbeTip();
    private final BackEnd backEnd;
    private final Navigator navigator;
    private final SliceBar slices;
    private final SliceHandle handle;
    private @Nullable Built built;
    private @Nullable Shown shown;
    private @Nullable Point2D cursor;

    ViewPane(BackEnd backEnd, Navigator navigator, SliceBar slices, Consumer<String> onSelect) {
        this.slices = slices;
        handle = new SliceHandle(slices);
        this.backEnd = backEnd;
        this.navigator = navigator;
        caption.getStyleClass().add("caption");
        caption.setWrapText(true);
        caption.setMouseTransparent(true);
        annotations.setMouseTransparent(true);
        caption.visibleProperty().bind(caption.textProperty().isNotEmpty());
        caption.maxWidthProperty().bind(widthProperty().subtract(12));
        caption.relocate(6, 6);
        backEnd.node().setMouseTransparent(true);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        getChildren().addAll(backEnd.node(), annotations, handle, caption, tip);

        Gestures.install(this, navigator, place -> {
            if (shown != null) {
                onSelect.accept(Picker.part(shown.scenery(), shown.view(), place.getX(), place.getY()));
            }
        });
        setOnMouseMoved(event -> hover(new Point2D(event.getX(), event.getY())));
        setOnMouseExited(event -> hover(null));
        addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> hover(null));
    }

    /**
     * Builds a scenery in the background, and hands it to whoever then calls {@link #redraw}.
     *
     * @param title tells this pane from another; empty when it stands alone
     */
    void build(Viewport.Subject subject, String title, Appearance appearance, Consumer<Scenery> then) {
        Slicing slicing = slices.slicing();
        building.submit(() -> attempt(slicer.apply(subject, slicing), title, appearance), next -> {
            built = next;
            then.accept(next.scenery());
        });
    }

    void redraw() {
        Built drawn = built;
        if (drawn != null) {
            backEnd.draw(drawn.scenery(), navigator.view(), next -> {
                shown = next;
                caption.setText(Captions.of(next.scenery(), drawn.title()) + drawn.trouble());
                Annotations.paint(
                        new CanvasPad(
                                annotations, next.view().width(), next.view().height()),
                        next.scenery(),
                        next.view());
                handle.show(next.scenery(), next.view());
                hover(cursor);
            });
        }
    }

    /** What is on the screen, once nothing more is on its way there. */
    Optional<Shown> settled() {
        return building.idle() && backEnd.idle() && probing.idle() ? Optional.ofNullable(shown) : Optional.empty();
    }

    String backEndName() {
        return backEnd.name();
    }

    void clear() {
        built = null;
        shown = null;
        building.cancel();
        handle.setVisible(false);
        hover(null);
        backEnd.clear();
        annotations.getGraphicsContext2D().clearRect(0, 0, annotations.getWidth(), annotations.getHeight());
        caption.setText("");
    }

    void dispose() {
        building.dispose();
        probing.dispose();
        backEnd.dispose();
    }

    /** A field that cannot be computed must not leave the previous frame's contours standing. */
    private Built attempt(Viewport.Subject subject, String title, Appearance appearance) {
        try {
            return new Built(builder.build(subject.outline(), subject.frame(), appearance), title, "");
        } catch (RuntimeException failure) {
            Scenery plain = builder.build(subject.outline(), subject.frame(), appearance.withoutField());
            return new Built(plain, title, "\nThe field could not be computed: " + failure.getMessage());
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
        Scenery scenery = seen.scenery();
        probing.submit(
                () -> Picker.probe(scenery, seen.view(), place.getX(), place.getY())
                        .map(probe -> new Reading(
                                probe, ProfilePlot.Sample.at(scenery, probe), MohrDiagram.at(scenery, probe))),
                found -> found.ifPresentOrElse(
                        reading -> tip.show(scenery, seen.view(), reading.probe(), reading.profile(), reading.circle()),
                        () -> tip.setVisible(false)));
    }
}
