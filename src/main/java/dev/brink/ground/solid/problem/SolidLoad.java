package dev.brink.ground.solid.problem;

import dev.brink.ground.strength.Linear;
import dev.brink.numeric.Vec3;

/** A load, which is either fixed or grows with the multiplier. */
public sealed interface SolidLoad {
    boolean multiplied();

    /** A force on all soil of its unit weight times a vector: (0, 0, −1) for gravity. */
    record Weight(Vec3 direction, boolean multiplied) implements SolidLoad {}

    /** A flexible load for each unit of a surface's area: a pressure into the ground, plus a traction. */
    record Surface(String surface, Linear pressure, Vec3 traction, boolean multiplied) implements SolidLoad {
        public Vec3 at(Vec3 point, Vec3 outwardNormal) {
            return traction.minus(outwardNormal.times(pressure.at(point)));
        }
    }

    /** A force through a point, and a moment, on the rigid body at a place in the problem's list. */
    record OnBody(int body, Vec3 force, Vec3 point, Vec3 moment, boolean multiplied) implements SolidLoad {
        double power(Twist motion) {
            return force.dot(motion.velocityAt(point)) + moment.dot(motion.spin());
        }
    }
}
