package dev.brink.structure.system;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.List;

/**
 * The forces on the nodes in one configuration, as nodal vectors that are never changed.
 *
 * @param load the applied loads, with their factor
 * @param reaction what the restraints and the springs exert
 * @param residual the load that the elements do not carry, along the unknowns
 */
public record Balance(double[] load, double[] reaction, double[] residual) {
    /**
     * The net of the loads and reactions over their gross: zero when the whole structure is in equilibrium. Moments
     * count as forces at an arm of the structure's size.
     */
    public double unbalance(List<Vec3> nodes, Configuration configuration) {
        return unbalance(nodes, configuration, this);
    }

    /** The same over the greater gross of this state and another, so that an unloaded one has a scale. */
    public double unbalance(List<Vec3> nodes, Configuration configuration, Balance loaded) {
        Box box = Box.around(nodes);
        Vec3 netForce = Vec3.ZERO;
        Vec3 netMoment = Vec3.ZERO;

        for (double[] forces : List.of(load, reaction)) {
            for (int node = 0; node < nodes.size(); node++) {
                Vec3 force = Vec3.at(forces, FREEDOMS * node);
                Vec3 moment = Vec3.at(forces, FREEDOMS * node + 3);
                Vec3 arm = nodes.get(node).minus(box.centre()).plus(configuration.shift(node));
                netForce = netForce.plus(force);
                netMoment = netMoment.plus(moment).plus(arm.cross(force));
            }
        }
        double gross = Math.max(gross(box.diagonal()), loaded.gross(box.diagonal()));
        return gross == 0 ? 0 : Math.hypot(netForce.norm(), netMoment.norm() / box.diagonal()) / gross;
    }

    /** The sum of the sizes of the loads and reactions, with moments at an arm. */
    public double gross(double arm) {
        double gross = 0;
        for (double[] forces : List.of(load, reaction)) {
            for (int at = 0; at < forces.length; at += FREEDOMS) {
                gross += Vec3.at(forces, at).norm() + Vec3.at(forces, at + 3).norm() / arm;
            }
        }
        return gross;
    }
}
