package dev.brink.structure.form;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.fabric.Bar;
import dev.brink.structure.fabric.Membrane;
import dev.brink.structure.system.RigidTie;
import dev.brink.structure.system.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The part of a motion that slides nodes within the fabric, or along a cable, and so leaves the shape as it is. */
final class Sliding {
    /** Cables that meet at more than 60° form a corner. */
    private static final double STRAIGHT = 0.5;

    private Sliding() {}

    static double[] partOf(double[] motion, Structure structure, Configuration shape) {
        int count = structure.nodes().size();
        Vec3[] normals = new Vec3[count];
        Arrays.fill(normals, Vec3.ZERO);
        Map<Integer, List<Vec3>> cables = new HashMap<>();
        BitSet joints = new BitSet();
        for (RigidTie tie : structure.ties()) {
            Arrays.stream(tie.followers()).forEach(joints::set);
            joints.set(tie.leader());
        }
        for (Element element : structure.elements()) {
            for (int node : element.nodes()) {
                if (element instanceof Membrane membrane) {
                    Vec3 area = membrane.areaVector(shape);
                    normals[node] = normals[node].plus(area.times(area.dot(normals[node]) < 0 ? -1 : 1));
                } else if (element instanceof Bar bar && bar.asksForStress()) {
                    cables.computeIfAbsent(node, ignored -> new ArrayList<>())
                            .add(bar.chord(shape).unit().times(node == bar.nodes()[0] ? 1 : -1));
                } else {
                    joints.set(node);
                }
            }
        }
        double[] sliding = new double[motion.length];
        for (int node = joints.nextClearBit(0); node < count; node = joints.nextClearBit(node + 1)) {
            at(Vec3.at(motion, FREEDOMS * node), normals[node], cables.getOrDefault(node, List.of()))
                    .store(sliding, FREEDOMS * node);
        }
        return sliding;
    }

    private static Vec3 at(Vec3 move, Vec3 normal, List<Vec3> cables) {
        if (cables.isEmpty() && normal.norm() > 0) {
            return move.perpendicularTo(normal.unit());
        }
        if (cables.size() == 2 && cables.get(0).dot(cables.get(1)) < -STRAIGHT) {
            return move.minus(
                    move.perpendicularTo(cables.get(0).minus(cables.get(1)).unit()));
        }
        return Vec3.ZERO;
    }
}
