package dev.brink.ground.problem;

import dev.brink.ground.strength.Linear;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A load, which is either fixed or grows with the multiplier. */
public sealed interface Load {
    boolean multiplied();

    /** A force on all soil of its unit weight times a vector: (0, −1) for gravity, (k, 0) for an earthquake. */
    record Weight(Vec3 direction, boolean multiplied) implements Load {

        public static Weight gravity(boolean multiplied) {
            return new Weight(new Vec3(0, -1, 0), multiplied);
        }
    }

    /** A flexible load for each unit of a line's length: a pressure into the ground, plus a traction in x and y. */
    record Surface(String line, Linear pressure, Vec3 traction, boolean multiplied) implements Load {

        public static Surface pressure(String line, double pressure, boolean multiplied) {
            return new Surface(line, Linear.constant(pressure), Vec3.ZERO, multiplied);
        }

        public Vec3 at(Vec3 point, Vec3 outwardNormal) {
            return traction.minus(outwardNormal.times(pressure.at(point)));
        }
    }

    /** A force through a point, and an anticlockwise moment, on a rigid body. */
    record OnBody(String body, Vec3 force, Vec3 point, double moment, boolean multiplied) implements Load {

        public double power(RigidBody of, Motion motion) {
            return force.dot(motion.velocityAt(point.minus(of.reference()))) + moment * motion.spin();
        }
    }

    /**
     * Water up to a table, whose kinks the mesh must follow. In some regions it saturates the soil, fills the pores of what
     * is drained, and stands on the outline, also behind a rigid body, except along the lines that are dry.
     */
    record Water(WaterTable table, List<String> regions, List<String> dry, boolean multiplied) implements Load {}

    /** A further pore pressure in the drained soil of some regions. It must be linear in each cell. */
    record Pore(ToDoubleFunction<Vec3> pressure, List<String> regions, boolean multiplied) implements Load {}

    /** The same for any continuous pressure: each mesh takes its values at the nodes, and is linear between them. */
    record Sampled(ToDoubleFunction<Vec3> pressure, List<String> regions, boolean multiplied) implements Load {}
}
