package dev.brink.structure.system;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;

/**
 * A way in which a structure can move without straining.
 *
 * @param node a node that takes part
 * @param rigid whether everything joined to that node moves as one body
 * @param motion in words, such as "slide along y"
 */
public record Mechanism(int node, boolean rigid, String motion) {
    static Mechanism local(int node, boolean rotational, Vec3 direction) {
        return new Mechanism(node, false, (rotational ? "turn about " : "move along ") + name(direction));
    }

    /** An axis by its letter; any other direction by its components, the largest of them positive. */
    static String name(Vec3 direction) {
        Vec3 unit = direction.unit();
        int main = 0;
        for (int axis = 1; axis < 3; axis++) {
            main = Math.abs(unit.get(axis)) > Math.abs(unit.get(main)) + 1e-9 ? axis : main;
        }
        return unit.cross(Vec3.axis(main)).norm() < 1e-6
                ? "xyz".substring(main, main + 1)
                : Numbers.format(unit.times(Math.signum(unit.get(main))));
    }
}
