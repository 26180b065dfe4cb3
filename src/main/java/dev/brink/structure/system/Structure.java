package dev.brink.structure.system;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Elements between nodes, and what holds them. */
public record Structure(List<Vec3> nodes, List<Element> elements, List<Restraint> restraints, List<RigidTie> ties) {
    public Structure {
        nodes = List.copyOf(nodes);
        elements = List.copyOf(elements);
        restraints = List.copyOf(restraints);
        ties = List.copyOf(ties);
    }

    /** With no ties. */
    public Structure(List<Vec3> nodes, List<Element> elements, List<Restraint> restraints) {
        this(nodes, elements, restraints, List.of());
    }

    /** The length of a nodal vector. */
    public int freedomCount() {
        return Configuration.FREEDOMS * nodes.size();
    }

    /** The nodes whose rotations meet some stiffness. The others have none. */
    public BitSet turningNodes() {
        BitSet turning = new BitSet();
        elements.stream()
                .filter(element -> !element.isTensile() && !(element instanceof Spring))
                .forEach(element -> Arrays.stream(element.nodes()).forEach(turning::set));
        for (RigidTie tie : ties) {
            turning.set(tie.leader());
            Arrays.stream(tie.followers()).forEach(turning::set);
        }
        return turning;
    }

    /** The diagonal of the box around it. */
    public double extent() {
        return Box.around(nodes).diagonal();
    }

    /** The mean length of the elements' sides. */
    public double elementSize() {
        return elements.stream()
                .filter(element -> element.nodes().length > 1)
                .mapToDouble(element -> meanSide(element.nodes()))
                .average()
                .orElse(1);
    }

    private double meanSide(int[] corners) {
        return IntStream.range(0, corners.length)
                .mapToDouble(i -> nodes.get(corners[i]).distanceTo(nodes.get(corners[(i + 1) % corners.length])))
                .average()
                .orElseThrow();
    }
}
