package dev.brink.structure.system;

import dev.brink.numeric.Vec3;

/**
 * One direction in which a node is held.
 *
 * @param rotational whether it holds the spin about the direction, rather than the displacement along it
 * @param direction a unit vector
 * @param value the motion that it imposes at a load factor of 1
 * @param owner what to call it in a message
 */
public record Restraint(int node, boolean rotational, Vec3 direction, double value, String owner) {
    /** The same, imposing no motion. */
    public Restraint still() {
        return new Restraint(node, rotational, direction, 0, owner);
    }

    /** Which three entries of a nodal vector it acts on. */
    int block() {
        return 2 * node + (rotational ? 1 : 0);
    }
}
