package dev.brink.render;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;

/**
 * An orthographic camera on a turntable about z.
 *
 * @param target the point in the middle of the picture
 * @param azimuth the bearing of the eye from the target, in radians from x towards y
 * @param elevation the angle of the eye above the xy plane
 * @param pixel the length in the model that one pixel covers
 */
public record Camera(Vec3 target, double azimuth, double elevation, double pixel) {
    public Vec3 right() {
        return new Vec3(-Math.sin(azimuth), Math.cos(azimuth), 0);
    }

    public Vec3 up() {
        return towardsEye().cross(right());
    }

    public Vec3 towardsEye() {
        double level = Math.cos(elevation);
        return new Vec3(level * Math.cos(azimuth), level * Math.sin(azimuth), Math.sin(elevation));
    }

    /** Turns about a point, which keeps its place in the picture. */
    public Camera orbited(double turn, double tilt, Vec3 pivot) {
        double tilted = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + tilt));
        Camera turned = new Camera(target, azimuth + turn, tilted, pixel);
        Vec3 offset = turned.axes().transposeTimes(axes().times(target.minus(pivot)));
        return new Camera(pivot.plus(offset), turned.azimuth, tilted, pixel);
    }

    /** Drags the picture by some pixels, rightwards and downwards. */
    public Camera panned(double dx, double dy) {
        Vec3 shift = right().times(-dx * pixel).plus(up().times(dy * pixel));
        return new Camera(target.plus(shift), azimuth, elevation, pixel);
    }

    /** Magnifies about the place that is {@code dx} and {@code dy} pixels from the middle of the picture. */
    public Camera zoomed(double factor, double dx, double dy) {
        return new Camera(panned(-dx, -dy).target, azimuth, elevation, pixel / factor).panned(dx, dy);
    }

    /** The picture's axes: right, down and away from the eye. */
    public Mat3 axes() {
        return new Mat3(right(), up().times(-1), towardsEye().times(-1));
    }
}
