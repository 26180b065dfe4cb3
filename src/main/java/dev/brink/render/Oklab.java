package dev.brink.render;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import java.util.function.DoubleUnaryOperator;

/** Ottosson's Oklab (2020), a colour space in which distance follows perception. A colour is (L, a, b). */
final class Oklab {
    private static final Mat3 RGB_TO_CONES = new Mat3(
            new Vec3(0.4122214708, 0.5363325363, 0.0514459929),
            new Vec3(0.2119034982, 0.6806995451, 0.1073969566),
            new Vec3(0.0883024619, 0.2817188376, 0.6299787005));
    private static final Mat3 CONES_TO_LAB = new Mat3(
            new Vec3(0.2104542553, 0.7936177850, -0.0040720468),
            new Vec3(1.9779984951, -2.4285922050, 0.4505937099),
            new Vec3(0.0259040371, 0.7827717662, -0.8086757660));
    private static final Mat3 CONES_TO_RGB = inverse(RGB_TO_CONES);
    private static final Mat3 LAB_TO_CONES = inverse(CONES_TO_LAB);

    private Oklab() {}

    static Vec3 of(int rgb) {
        Vec3 encoded = new Vec3((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255).times(1 / 255.0);
        return CONES_TO_LAB.times(each(RGB_TO_CONES.times(each(encoded, Oklab::decode)), Math::cbrt));
    }

    static int toArgb(Vec3 lab) {
        Vec3 rgb = CONES_TO_RGB.times(each(LAB_TO_CONES.times(lab), c -> c * c * c));
        return 0xff000000 | (encode(rgb.x()) << 16) | (encode(rgb.y()) << 8) | encode(rgb.z());
    }

    private static double decode(double c) {
        return c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
    }

    private static int encode(double linear) {
        double c = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.round(255 * Math.max(0, Math.min(1, c)));
    }

    private static Vec3 each(Vec3 v, DoubleUnaryOperator f) {
        return new Vec3(f.applyAsDouble(v.x()), f.applyAsDouble(v.y()), f.applyAsDouble(v.z()));
    }

    private static Mat3 inverse(Mat3 m) {
        Mat3 cofactors = new Mat3(m.y().cross(m.z()), m.z().cross(m.x()), m.x().cross(m.y()));
        return cofactors.transpose().times(1 / m.x().dot(cofactors.x()));
    }
}
