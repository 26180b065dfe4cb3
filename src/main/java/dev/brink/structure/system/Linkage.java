package dev.brink.structure.system;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Rotation;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** The rigid ties in one configuration. Followers are eliminated exactly: δu = δu₀ + δω₀ × arm, and δω = δω₀. */
final class Linkage {
    private record Link(int leader, Vec3 arm) {}

    private final Map<Integer, Link> links = new TreeMap<>();

    Linkage(Structure structure, Configuration configuration) {
        for (RigidTie tie : structure.ties()) {
            for (int follower : tie.followers()) {
                Vec3 arm =
                        structure.nodes().get(follower).minus(structure.nodes().get(tie.leader()));
                links.put(
                        follower,
                        new Link(
                                tie.leader(),
                                configuration.rotation(tie.leader()).apply(arm)));
            }
        }
    }

    /** Nodal forces, with those on followers carried to their leaders. */
    double[] gather(double[] forces) {
        double[] gathered = forces.clone();
        links.forEach((node, link) -> carry(gathered, FREEDOMS * node, FREEDOMS * link.leader, 1, link.arm));
        return gathered;
    }

    /** A small motion of the leaders, with that of their followers filled in. */
    double[] spread(double[] motion) {
        return follow(motion, Vec3::cross);
    }

    /** The same for a finite increment, in which the arms swing along arcs. */
    double[] swing(double[] increment) {
        return follow(increment, (spin, arm) -> Rotation.of(spin).apply(arm).minus(arm));
    }

    private double[] follow(double[] motion, BinaryOperator<Vec3> travelOfArm) {
        double[] whole = motion.clone();
        links.forEach((node, link) -> {
            Vec3 spin = Vec3.at(motion, FREEDOMS * link.leader + 3);
            Vec3.at(motion, FREEDOMS * link.leader)
                    .plus(travelOfArm.apply(spin, link.arm))
                    .store(whole, FREEDOMS * node);
            spin.store(whole, FREEDOMS * node + 3);
        });
        return whole;
    }

    /** Some nodes, with the first follower of each leader replaced by it. The others carry nothing. */
    int[] leadersOf(int[] nodes) {
        if (links.isEmpty()) {
            return nodes;
        }
        int[] leaders = nodes.clone();
        for (int i = 0; i < nodes.length; i++) {
            Link link = links.get(nodes[i]);
            if (link != null && placeOf(link.leader, leaders) < 0) {
                leaders[i] = link.leader;
            }
        }
        return leaders;
    }

    /** Turns a square matrix on some nodes into one on {@link #leadersOf} them, in place. */
    void condense(int[] nodes, double[] matrix) {
        int size = FREEDOMS * nodes.length;
        for (int i = 0; i < nodes.length && !links.isEmpty(); i++) {
            Link link = links.get(nodes[i]);
            if (link != null) {
                int from = FREEDOMS * i;
                int to = FREEDOMS * placeOf(link.leader, leadersOf(nodes));
                for (int row = 0; row < size; row++) {
                    carry(matrix, row * size + from, row * size + to, 1, link.arm);
                }
                for (int column = 0; column < size; column++) {
                    carry(matrix, from * size + column, to * size + column, size, link.arm);
                }
            }
        }
    }

    /** Adds the symmetric part of what each leader feels as the forces on its followers change their lever arms. */
    void addGeometricStiffness(double[] netForces, Stiffness stiffness) {
        links.forEach((node, link) -> {
            Vec3 force = Vec3.at(netForces, FREEDOMS * node);
            Mat3 block = Mat3.outer(link.arm, force)
                    .plus(Mat3.outer(force, link.arm))
                    .times(0.5)
                    .plus(Mat3.IDENTITY.times(-force.dot(link.arm)));
            double[] matrix = new double[FREEDOMS * FREEDOMS];
            for (int row = 0; row < 3; row++) {
                block.row(row).store(matrix, (3 + row) * FREEDOMS + 3);
            }
            stiffness.add(new int[] {link.leader}, matrix);
        });
    }

    /** Moves a force and a moment, whose components lie {@code stride} apart, to the other end of an arm. */
    private static void carry(double[] values, int from, int to, int stride, Vec3 arm) {
        double[] taken = new double[FREEDOMS];
        for (int i = 0; i < FREEDOMS; i++) {
            taken[i] = values[from + i * stride];
            values[from + i * stride] = 0;
        }
        arm.cross(Vec3.at(taken, 0)).addTo(taken, 3);
        for (int i = 0; i < FREEDOMS; i++) {
            values[to + i * stride] += taken[i];
        }
    }

    /** Its first place among some nodes, or −1. */
    static int placeOf(int node, int[] nodes) {
        for (int place = 0; place < nodes.length; place++) {
            if (nodes[place] == node) {
                return place;
            }
        }
        return -1;
    }
}
