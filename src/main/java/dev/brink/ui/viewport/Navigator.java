package dev.brink.ui.viewport;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.render.Camera;
import dev.brink.render.Framing;
import dev.brink.render.Picker;
import dev.brink.render.Probe;
import dev.brink.render.Projection;
import dev.brink.render.Scenery;
import dev.brink.render.StandardView;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the camera is. Until the user pans or zooms, it widens the view when the shape would leave it. After
 * that it moves only when told to, or when quite another model is shown.
 */
final class Navigator {
    /** Pixels left free round a fitted model, for the symbols and the legend. */
    private static final double MARGIN = 66;

    private static final double RADIANS_PER_PIXEL = 0.008;

    /** The least and the most pixels that the model's diagonal may cover. */
    private static final double SMALLEST = 20;

    private static final double LARGEST = 1e9;

    private final Runnable onMove;
    private Camera camera = StandardView.ISOMETRIC.camera();
    private @Nullable Scenery scenery;
    private @Nullable StandardView asked;
    private double width = 1;
    private double height = 1;
    private boolean following = true;
    private boolean turned;
    private boolean faceOn;

    Navigator(Runnable onMove) {
        this.onMove = onMove;
    }

    Projection view() {
        return new Projection(camera, width, height);
    }

    void show(Scenery next) {
        Scenery previous = scenery;
        scenery = next;
        if (previous == null || previous.section() != next.section() || !alike(previous, next)) {
            look(asked == null ? StandardView.opening(next) : asked);
        } else if (following && previous.mirrored() != next.mirrored()) {
            fit();
        } else {
            boolean sameShape =
                    Arrays.equals(previous.surface().points(), next.surface().points());
            move(following && !sameShape ? Framing.keepInView(next, view(), MARGIN) : camera);
        }
    }

    void clear() {
        scenery = null;
    }

    void resize(double newWidth, double newHeight) {
        if (newWidth != width || newHeight != height) {
            width = newWidth;
            height = newHeight;
            if (following && !turned) {
                fit();
            } else {
                move(camera);
            }
        }
    }

    void fit() {
        following = true;
        turned = false;
        if (scenery != null) {
            // Fitting measures in pixels, so it starts near the model, where they are precise.
            Vec3 near = scenery.mesh().bounds().centre();
            Camera start = new Camera(near, camera.azimuth(), camera.elevation(), 1);
            move(Framing.fit(scenery, new Projection(start, width, height), MARGIN));
        }
    }

    /** A view asked for before there is anything to see is kept for the first scenery. */
    void look(StandardView view) {
        asked = scenery == null ? view : null;
        camera = view.camera();
        faceOn = view == StandardView.TOP;
        fit();
    }

    /** Follows a drag by turning about a point; a section seen face on pans instead. */
    void orbit(double dx, double dy, Vec3 pivot) {
        if (faceOn && isSection()) {
            pan(dx, dy);
        } else {
            turned = true;
            move(camera.orbited(-dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL, pivot));
        }
    }

    /** The point to turn about: the middle of a model that is all in view, or else what is under the cursor. */
    Vec3 pivot(double x, double y) {
        return following || scenery == null
                ? camera.target()
                : Picker.probe(scenery, view(), x, y).map(Probe::point).orElse(camera.target());
    }

    void pan(double dx, double dy) {
        following = false;
        move(camera.panned(dx, dy));
    }

    void zoom(double factor, double x, double y) {
        double covered = scenery == null ? 0 : scenery.mesh().bounds().diagonal() / camera.pixel();
        if (covered > 0) {
            following = false;
            double allowed = Math.max(Math.min(1, SMALLEST / covered), Math.min(LARGEST / covered, factor));
            move(camera.zoomed(allowed, x - width / 2, y - height / 2));
        }
    }

    private boolean isSection() {
        return scenery != null && scenery.section();
    }

    private void move(Camera next) {
        camera = next;
        onMove.run();
    }

    /** Whether two sceneries are of about one size and place, as when a parameter has changed. */
    private static boolean alike(Scenery one, Scenery other) {
        Box a = one.mesh().bounds();
        Box b = other.mesh().bounds();
        double smaller = Math.min(a.diagonal(), b.diagonal());
        return Math.max(a.diagonal(), b.diagonal()) <= 4 * smaller && a.centre().distanceTo(b.centre()) <= 2 * smaller;
    }
}
