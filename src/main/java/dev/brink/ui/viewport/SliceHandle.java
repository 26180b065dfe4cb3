package dev.brink.ui.viewport;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.render.Projection;
import dev.brink.render.Scenery;
import dev.brink.result.Frame;
import dev.brink.result.Overlay;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polygon;

/** The outline of the cut in the picture, with a knob by which it is dragged along its normal. */
final class SliceHandle extends Group {
    /** A cut that is seen so nearly face on that its whole travel is fewer pixels than this is dragged up and down. */
    private static final double LEAST_TRAVEL = 60;

    private static final Point2D UP_AND_DOWN = new Point2D(0, -300);

    private final SliceBar bar;
    private final Polygon frame = new Polygon();
    private final Circle knob = new Circle(7);
    private Point2D travel = UP_AND_DOWN;
    private Point2D pressed = Point2D.ZERO;
    private double depthWhenPressed;

    SliceHandle(SliceBar bar) {
        this.bar = bar;
        frame.getStyleClass().add("slice-frame");
        frame.setMouseTransparent(true);
        knob.getStyleClass().add("slice-knob");
        knob.setCursor(Cursor.MOVE);
        knob.setOnMousePressed(event -> {
            pressed = new Point2D(event.getSceneX(), event.getSceneY());
            depthWhenPressed = bar.depthProperty().get();
            event.consume();
        });
        knob.setOnMouseDragged(this::drag);
        knob.setOnMouseReleased(MouseEvent::consume);
        getChildren().addAll(frame, knob);
        setManaged(false);
        setVisible(false);
    }

    void show(Scenery scenery, Projection view) {
        Slicing slicing = bar.slicing();
        Frame shown = scenery.frame();
        setVisible(shown != null && Overlay.Interior.of(shown).isPresent() && slicing.across() != Slicing.Across.NONE);
        if (!isVisible()) {
            return;
        }
        Box solid = scenery.mesh().bounds();
        List<Vec3> corners = slicing.corners(solid).stream().map(view::project).toList();
        frame.getPoints()
                .setAll(corners.stream().flatMap(p -> Stream.of(p.x(), p.y())).toList());
        knob.setCenterX(corners.get(1).x());
        knob.setCenterY(corners.get(1).y());
        Vec3 seen = view.turn(slicing.travel(solid)).times(1 / view.camera().pixel());
        travel = Math.hypot(seen.x(), seen.y()) < LEAST_TRAVEL ? UP_AND_DOWN : new Point2D(seen.x(), seen.y());
    }

    private void drag(MouseEvent event) {
        Point2D moved = new Point2D(event.getSceneX(), event.getSceneY()).subtract(pressed);
        bar.depthProperty().set(depthWhenPressed + moved.dotProduct(travel) / travel.dotProduct(travel));
        event.consume();
    }
}
