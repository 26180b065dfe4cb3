package dev.brink.ui.viewport;

import dev.brink.numeric.Vec3;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Turns the mouse and the keys into moves of the camera, and tells a click from a drag. */
final class Gestures {
    static final String HELP =
            "Drag to orbit. Drag with the right or middle button, or with Shift, to pan. Scroll to zoom.";

    private static final double CLICK_SLACK = 4;
    private static final double ZOOM_PER_SCROLLED_PIXEL = 0.005;
    private static final double KEY_PIXELS = 24;
    private static final double KEY_ZOOM = 1.25;

    private final Region area;
    private final Navigator navigator;
    private Point2D last = Point2D.ZERO;
    private @Nullable Vec3 pivot;

    private Gestures(Region area, Navigator navigator) {
        this.area = area;
        this.navigator = navigator;
    }

    static void install(Region area, Navigator navigator, Consumer<Point2D> onClick) {
        Gestures gestures = new Gestures(area, navigator);
        area.setFocusTraversable(true);
        area.setOnMousePressed(gestures::press);
        area.setOnMouseDragged(gestures::drag);
        area.setOnMouseReleased(event -> {
            if (gestures.pivot == null && event.getButton() == MouseButton.PRIMARY) {
                onClick.accept(gestures.last);
            }
        });
        area.setOnScroll(event -> {
            navigator.zoom(Math.exp(ZOOM_PER_SCROLLED_PIXEL * event.getDeltaY()), event.getX(), event.getY());
            event.consume();
        });
        area.setOnZoom(event -> navigator.zoom(event.getZoomFactor(), event.getX(), event.getY()));
        area.setOnKeyPressed(gestures::key);
    }

    private void press(MouseEvent event) {
        area.requestFocus();
        last = new Point2D(event.getX(), event.getY());
        pivot = null;
    }

    private void drag(MouseEvent event) {
        Point2D now = new Point2D(event.getX(), event.getY());
        if (pivot == null) {
            if (now.distance(last) < CLICK_SLACK) {
                return;
            }
            pivot = navigator.pivot(last.getX(), last.getY());
        }
        shift(
                now.getX() - last.getX(),
                now.getY() - last.getY(),
                !event.isPrimaryButtonDown() || event.isShiftDown(),
                pivot);
        last = now;
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        Vec3 middle = navigator.view().camera().target();
        switch (event.getCode()) {
            case LEFT -> shift(-KEY_PIXELS, 0, event.isShiftDown(), middle);
            case RIGHT -> shift(KEY_PIXELS, 0, event.isShiftDown(), middle);
            case UP -> shift(0, -KEY_PIXELS, event.isShiftDown(), middle);
            case DOWN -> shift(0, KEY_PIXELS, event.isShiftDown(), middle);
            case PLUS, ADD, EQUALS -> navigator.zoom(KEY_ZOOM, area.getWidth() / 2, area.getHeight() / 2);
            case MINUS, SUBTRACT -> navigator.zoom(1 / KEY_ZOOM, area.getWidth() / 2, area.getHeight() / 2);
            case F -> navigator.fit();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void shift(double dx, double dy, boolean pan, Vec3 about) {
        if (pan) {
            navigator.pan(dx, dy);
        } else {
            navigator.orbit(dx, dy, about);
        }
    }
}
