package dev.brink.render;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;

/** Takes the model to a picture of some size. All three results are in pixels: right, down and away from the eye. */
public final class Projection {
    private final Camera camera;
    private final double width;
    private final double height;
    private final Mat3 axes;

    public Projection(Camera camera, double width, double height) {
        this.camera = camera;
        this.width = width;
        this.height = height;
        this.axes = camera.axes();
    }

    public Camera camera() {
        return camera;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public Vec3 project(Vec3 point) {
        Vec3 seen = turn(point.minus(camera.target())).times(1 / camera.pixel());
        return new Vec3(width / 2 + seen.x(), height / 2 + seen.y(), seen.z());
    }

    /** Projects x, y and z of many points in turn, onto a grid with {@code density} samples to a pixel. */
    public double[] project(double[] points, double density) {
        double[] projected = new double[points.length];
        double scale = density / camera.pixel();
        Vec3 right = camera.right().times(scale);
        Vec3 down = camera.up().times(-scale);
        Vec3 away = camera.towardsEye().times(-scale);
        Vec3 target = camera.target();
        for (int i = 0; i < points.length; i += 3) {
            double x = points[i] - target.x();
            double y = points[i + 1] - target.y();
            double z = points[i + 2] - target.z();
            projected[i] = density * width / 2 + right.x() * x + right.y() * y + right.z() * z;
            projected[i + 1] = density * height / 2 + down.x() * x + down.y() * y + down.z() * z;
            projected[i + 2] = away.x() * x + away.y() * y + away.z() * z;
        }
        return projected;
    }

    /** A direction in the picture's axes. */
    public Vec3 turn(Vec3 direction) {
        return axes.times(direction);
    }

    public Vec3 unproject(Vec3 place) {
        Vec3 seen = new Vec3(place.x() - width / 2, place.y() - height / 2, place.z());
        return camera.target().plus(axes.transposeTimes(seen).times(camera.pixel()));
    }
}
