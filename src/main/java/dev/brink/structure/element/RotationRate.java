package dev.brink.structure.element;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;

/** H, which takes a spin to the change of a rotation vector θ, and its derivative [Tang2017, 4]. */
public final class RotationRate {
    /** Below this angle the closed forms cancel, and their series are exact to round-off. */
    private static final double SMALL = 0.1;

    private RotationRate() {}

    public static Mat3 at(Vec3 theta) {
        Mat3 spin = Mat3.spin(theta);
        return Mat3.IDENTITY.plus(spin.times(-0.5)).plus(spin.times(spin).times(eta(theta.norm())));
    }

    /** ∂(Hᵀm)/∂θ for a fixed m. */
    public static Mat3 derivative(Vec3 theta, Vec3 moment) {
        double angle = theta.norm();
        Mat3 ofDoubleCross = Mat3.IDENTITY
                .times(theta.dot(moment))
                .plus(Mat3.outer(theta, moment))
                .plus(Mat3.outer(moment, theta).times(-2));
        return Mat3.spin(moment)
                .times(-0.5)
                .plus(ofDoubleCross.times(eta(angle)))
                .plus(Mat3.outer(theta.cross(theta.cross(moment)), theta).times(mu(angle)));
    }

    private static double eta(double angle) {
        double square = angle * angle;
        return angle < SMALL
                ? 1.0 / 12 + square * (1.0 / 720 + square * (1.0 / 30240 + square / 1209600))
                : (1 - angle / 2 / Math.tan(angle / 2)) / square;
    }

    /** η′ over the angle. */
    private static double mu(double angle) {
        double square = angle * angle;
        if (angle < SMALL) {
            return 1.0 / 360 + square * (1.0 / 7560 + square / 201600);
        }
        double sineSquared = Math.pow(Math.sin(angle / 2), 2);
        return (angle * (angle + Math.sin(angle)) - 8 * sineSquared) / (4 * square * square * sineSquared);
    }
}
