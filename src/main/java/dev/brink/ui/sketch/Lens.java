package dev.brink.ui.sketch;

import dev.brink.edit.draw.Plane;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.render.Camera;
import dev.brink.render.Projection;
import dev.brink.render.StandardView;
import java.util.List;

/** The modeller's camera. It keeps the model in view until the user pans or zooms. */
final class Lens {
    /** Pixels left free round a fitted model, for its symbols and the advice above it. */
    private static final double MARGIN = 70;

    private static final double RADIANS_PER_PIXEL = 0.008;

    private Camera camera = StandardView.TOP.camera();
    private List<Vec3> subject = List.of(Vec3.ZERO, Vec3.X);
    private double width = 600;
    private double height = 400;
    private boolean following = true;

    Projection view() {
        return new Projection(camera, width, height);
    }

    boolean isFaceOn(Plane plane) {
        return Math.abs(camera.towardsEye().get(plane.normal())) > 0.9999;
    }

    void look(StandardView view, List<Vec3> points) {
        camera = view.camera();
        fit(points);
    }

    void fit(List<Vec3> points) {
        subject = points;
        following = true;
        Box seen = Box.around(points.stream().map(camera.axes()::times).toList());
        Vec3 size = seen.max().minus(seen.min());
        double pixel =
                Math.max(size.x() / Math.max(50, width - 2 * MARGIN), size.y() / Math.max(50, height - 2 * MARGIN));
        camera = new Camera(
                camera.axes().transposeTimes(seen.centre()),
                camera.azimuth(),
                camera.elevation(),
                pixel > 0 ? pixel : camera.pixel());
    }

    /** Fits, unless the user has chosen what to see. */
    void refit(List<Vec3> points) {
        if (following) {
            fit(points);
        }
    }

    /** Widens the view if some points have left it. */
    void follow(List<Vec3> points) {
        Box picture = new Box(new Vec3(0, 0, -Double.MAX_VALUE), new Vec3(width, height, Double.MAX_VALUE));
        if (following && !points.stream().map(view()::project).allMatch(pixel -> picture.contains(pixel, 0))) {
            fit(points);
        }
    }

    void resize(double newWidth, double newHeight) {
        width = newWidth;
        height = newHeight;
        refit(subject);
    }

    void pan(double dx, double dy) {
        following = false;
        camera = camera.panned(dx, dy);
    }

    void orbit(double dx, double dy) {
        camera = camera.orbited(-dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL, camera.target());
    }

    void zoom(double factor, double x, double y) {
        double pixel = camera.pixel() / factor;
        if (pixel > 1e-7 && pixel < 1e6) {
            following = false;
            camera = camera.zoomed(factor, x - width / 2, y - height / 2);
        }
    }
}
