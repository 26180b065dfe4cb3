package dev.brink.structure.system;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Element;
import java.util.List;

/** The elements' forces, while they are summed at the nodes. */
final class Forces {
    private final List<Element> elements;
    private final double[] internal;
    private final double[] inSprings;

    Forces(Structure structure) {
        elements = structure.elements();
        internal = new double[structure.freedomCount()];
        inSprings = new double[structure.freedomCount()];
    }

    void add(int element, double[] force) {
        int[] nodes = elements.get(element).nodes();
        for (int i = 0; i < force.length; i++) {
            internal[FREEDOMS * nodes[i / FREEDOMS] + i % FREEDOMS] += force[i];
        }
        if (elements.get(element) instanceof Spring spring) {
            Vectors.addTo(inSprings, FREEDOMS * spring.node(), 1, force);
        }
    }

    double[] internal() {
        return internal;
    }

    /** The part of the internal forces that goes to the ground. */
    double[] inSprings() {
        return inSprings;
    }

    Balance against(double[] load, Unknowns unknowns) {
        double[] excess = unknowns.linkage().gather(Vectors.plus(load, -1, internal));
        double[] residual = unknowns.freedoms().expand(unknowns.freedoms().reduce(excess));
        return new Balance(load, Vectors.plus(Vectors.plus(residual, -1, excess), -1, inSprings), residual);
    }
}
