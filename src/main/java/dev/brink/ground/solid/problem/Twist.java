package dev.brink.ground.solid.problem;

import dev.brink.numeric.Vec3;

/** The motion of a rigid body: the velocity of one of its points, and its rate of turning about each axis. */
public record Twist(Vec3 pivot, Vec3 velocity, Vec3 spin) {
    public static Twist along(Vec3 direction) {
        return new Twist(Vec3.ZERO, direction, Vec3.ZERO);
    }

    public static Twist about(Vec3 pivot, Vec3 axis) {
        return new Twist(pivot, Vec3.ZERO, axis);
    }

    public Vec3 velocityAt(Vec3 point) {
        return velocity.plus(spin.cross(point.minus(pivot)));
    }
}
