package dev.brink.ground.problem;

import dev.brink.numeric.Vec3;

/** The velocity of a rigid body: that of its reference point, and its rate of turning anticlockwise. */
public record Motion(double x, double y, double spin) {
    public static final Motion ALONG_X = new Motion(1, 0, 0);
    public static final Motion ALONG_Y = new Motion(0, 1, 0);
    public static final Motion TURNING = new Motion(0, 0, 1);
    public static final Motion REST = new Motion(0, 0, 0);

    /** The velocity of the point at an offset from the reference point. */
    public Vec3 velocityAt(Vec3 offset) {
        return new Vec3(x - spin * offset.y(), y + spin * offset.x(), 0);
    }

    public Motion plus(double factor, Motion other) {
        return new Motion(x + factor * other.x, y + factor * other.y, spin + factor * other.spin);
    }
}
