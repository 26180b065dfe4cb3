package dev.brink.structure.solve;

import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.system.Balance;
import dev.brink.structure.system.Structure;
import java.util.List;

/**
 * A structure in equilibrium.
 *
 * @param elements as the way here has left them
 * @param lambda the factor on its varying loads and prescribed motions
 */
public record State(List<Element> elements, Configuration configuration, double lambda, Balance balance) {
    public static State unloaded(Structure structure) {
        double[] none = new double[structure.freedomCount()];
        return new State(
                structure.elements(),
                Configuration.undeformed(structure.nodes().size()),
                0,
                new Balance(none, none, none));
    }

    /** The same state as the start of another stage, whose varying loads stand at some factor. */
    public State at(double factor) {
        return new State(elements, configuration, factor, balance);
    }
}
