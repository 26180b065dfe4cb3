package dev.brink.ui.sketch;

import dev.brink.edit.draw.Figure;
import dev.brink.edit.draw.Snapping;
import dev.brink.edit.draw.Tool;
import dev.brink.edit.offer.Offer;
import dev.brink.edit.offer.Reshaping;
import dev.brink.numeric.Vec3;
import dev.brink.ui.edit.ContextMenus;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;

/** The canvas that the model is drawn on, and the mouse on it. */
final class Sheet extends Pane {
    private static final double CLICK_SLACK = 4;
    private static final double ZOOM_PER_SCROLLED_PIXEL = 0.005;

    private final Sketcher sketcher;
    private final ContextMenus menus;
    private final BooleanProperty dark;
    private final Canvas canvas = new Canvas();
    private final ContextMenu menu = new ContextMenu();
    private Point2D pressed = Point2D.ZERO;
    private Point2D cursor = Point2D.ZERO;
    private boolean moving;
    private boolean boxing;
    private Optional<Drag> drag = Optional.empty();

    Sheet(Sketcher sketcher, ContextMenus menus, BooleanProperty dark) {
        this.sketcher = sketcher;
        this.menus = menus;
        this.dark = dark;
        setId("sheet");
        setFocusTraversable(true);
        setMinSize(0, 0);
        canvas.setManaged(false);
        getChildren().add(canvas);
        setOnMouseMoved(this::hover);
        setOnMouseExited(event -> sketcher.leave());
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(this::release);
        setOnScroll(event -> zoom(Math.exp(ZOOM_PER_SCROLLED_PIXEL * event.getDeltaY()), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        // Painting waits for the next layout, so that any number of changes costs one picture.

        sketcher.watch(this::requestLayout);
        dark.addListener(theme -> requestLayout());
    }

    /** Where a point of the model is on the screen. */
    Point2D onScreen(Vec3 point) {
        Vec3 pixel = sketcher.lens.view().project(point);
        return localToScreen(pixel.x(), pixel.y());
    }

    void escape() {
        drag.ifPresentOrElse(Drag::cancel, sketcher::escape);
        drag = Optional.empty();
        boxing = false;
    }

    void zoom(double factor, double x, double y) {
        sketcher.lens.zoom(factor, x, y);
        sketcher.refresh();
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            sketcher.lens.resize(getWidth(), getHeight());
        }
        setCursor(sketcher.isSelecting() ? Cursor.DEFAULT : Cursor.CROSSHAIR);
        Pen pen = new Pen(canvas.getGraphicsContext2D(), sketcher.lens.view(), dark.get());
        GridPainter.paint(pen, sketcher);
        FigurePainter.paint(pen, sketcher);
        SymbolPainter.paint(pen, sketcher);
        CursorPainter.paint(pen, sketcher, isHover() ? Optional.of(cursor) : Optional.empty());
        if (boxing) {
            CursorPainter.box(pen, pressed, cursor);
        }
    }

    private void hover(MouseEvent event) {
        cursor = new Point2D(event.getX(), event.getY());
        sketcher.hover(event.getX(), event.getY());
    }

    private void press(MouseEvent event) {
        requestFocus();
        menu.hide();
        hover(event);
        pressed = cursor;
        moving = false;
    }

    private void drag(MouseEvent event) {
        Point2D now = new Point2D(event.getX(), event.getY());
        if (!moving && now.distance(pressed) < CLICK_SLACK) {
            return;
        }
        if (!moving && event.isPrimaryButtonDown() && sketcher.isSelecting()) {
            drag = Drag.of(sketcher, pressed.getX(), pressed.getY());
            boxing = drag.isEmpty();
        }
        moving = true;
        Point2D step = now.subtract(cursor);
        cursor = now;
        if (event.isSecondaryButtonDown() && !event.isShiftDown() && !sketcher.isGround()) {
            sketcher.lens.orbit(step.getX(), step.getY());
        } else if (!event.isPrimaryButtonDown()) {
            sketcher.lens.pan(step.getX(), step.getY());
        } else if (!sketcher.isSelecting()) {
            // A shape may be dragged out, as well as clicked corner by corner.
            if (sketcher.stroke().spots().isEmpty()) {
                sketcher.click(false);
            }
            hover(event);
        }
        drag.ifPresent(figures -> figures.moveTo(now.getX(), now.getY(), event.isShiftDown()));
        sketcher.leave();
    }

    private void release(MouseEvent event) {
        boolean adding = event.isShiftDown() || event.isShortcutDown();
        if (boxing) {
            sketcher.select(
                    sketcher.picking().within(pressed.getX(), pressed.getY(), cursor.getX(), cursor.getY()), adding);
        } else if (event.getButton() == MouseButton.PRIMARY && (!moving || !sketcher.isSelecting())) {
            sketcher.click(adding);
        } else if (event.getButton() == MouseButton.SECONDARY && !moving) {
            offer(event);
        }
        drag.ifPresent(Drag::drop);
        drag = Optional.empty();
        boxing = false;
    }

    private void offer(MouseEvent event) {
        if (!sketcher.stroke().spots().isEmpty()) {
            sketcher.type("");
            return;
        }
        sketcher.use(Tool.SELECT);
        hover(event);
        List<Figure> under = sketcher.hovered();
        if (!sketcher.picks.figures().containsAll(under)) {
            sketcher.picks.set(under);
        }
        List<Offer> here = sketcher.snap()
                .filter(snap -> !sketcher.isGround())
                .map(snap -> Reshaping.at(
                        sketcher.bench.model(),
                        sketcher.stroke().plane(),
                        snap.spot(),
                        5 * Snapping.step(sketcher.lens.view())))
                .orElse(List.of());
        menu.getItems().setAll(under.isEmpty() ? menus.forModel(here) : menus.forSelection());
        menu.show(this, event.getScreenX(), event.getScreenY());
    }
}
