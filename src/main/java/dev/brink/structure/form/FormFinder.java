package dev.brink.structure.form;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.fabric.Membrane;
import dev.brink.structure.fabric.Tensile;
import dev.brink.structure.solve.State;
import dev.brink.structure.system.Assembler;
import dev.brink.structure.system.Structure;
import dev.brink.structure.system.Tangent;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The updated reference strategy. Each iteration puts the asked stress on the present shape and solves for the next. Nodes
 * may slide within the surface by no more than it moves across itself, so the mesh stops when the shape does. A last,
 * free solve gives exact equilibrium, at whatever stress that takes.
 */
public final class FormFinder {
    private static final int MOST_ITERATIONS = 2000;
    private static final int MOST_SETTLING = 30;
    /** An element whose quality falls to this part of what it was has collapsed. */
    private static final double COLLAPSED = 0.02;

    private static final double BURST = 20;

    /** How the search ended. */
    public enum Ending {
        FOUND,
        /** Part of the fabric shrank to a line. */
        COLLAPSED,
        /** It grew without limit, or lost its stability. */
        UNSTABLE,
        /** It neither came to rest nor failed. */
        RESTLESS
    }

    /**
     * The last shape.
     *
     * @param state in equilibrium, with elastic elements, only if the form was found
     * @param worst the element that has lost the most of its quality, if there is fabric
     * @param meanDeviation of the stress from the asked one: the root of its mean square over the elements
     */
    public record Form(
            Ending ending,
            State state,
            OptionalInt worst,
            double meanDeviation,
            double greatestDeviation,
            int iterations) {}

    /** Hears each shape on the way. None is in equilibrium. */
    public interface Listener {
        /** {@code change} is how far the shape moved, over the size of the structure. */
        void relaxed(int iteration, Configuration shape, double change);
    }

    private final Assembler assembler;
    private final Structure structure;
    private final Configuration start;
    private List<Element> elements;
    private Configuration shape;
    private int iterations;

    private FormFinder(Assembler assembler) {
        this.assembler = assembler;
        structure = assembler.structure();
        start = Configuration.undeformed(structure.nodes().size());
        elements = structure.elements();
        shape = start;
    }

    /**
     * Finds the form under the assembler's loads and prescribed motions.
     *
     * @param tolerance the change of shape in an iteration, over the size of the structure, at which it is at rest
     * @throws MechanismException if some motion of the first shape meets no stiffness
     */
    public static Form find(Assembler assembler, double tolerance, Listener listener) {
        FormFinder finder = new FormFinder(assembler);
        Ending ending = finder.relax(tolerance, listener);
        return finder.form(ending == Ending.FOUND ? finder.settle() : ending);
    }

    private Ending relax(double tolerance, Listener listener) {
        double extent = structure.extent();
        elements = changed(Tensile::forming);
        Tangent first = assembler.linearise(elements, shape, 0, null).requireStiff();
        // The loads come in whole, so their first step is not held back.
        move(first.rate());
        while (iterations++ < MOST_ITERATIONS) {
            elements = iterations == 1 ? elements : changed(Tensile::forming);
            Tangent tangent = assembler.linearise(elements, shape, 1, null);
            if (tangent.isSingular() || greatest(shape.motion()) > BURST * extent) {
                return Ending.UNSTABLE;
            }
            double[] step = tangent.solve(tangent.balance().residual());
            double[] sliding = assembler.freePart(shape, Sliding.partOf(step, structure, shape));
            double across = greatest(Vectors.plus(step, -1, sliding));
            double withheld = iterations == 1 || greatest(sliding) <= across ? 0 : 1 - across / greatest(sliding);
            move(Vectors.plus(step, -withheld, sliding));
            listener.relaxed(iterations, shape, across / extent);
            if (worstElement().stream().anyMatch(worst -> !(keptQuality(worst) > COLLAPSED))) {
                return Ending.COLLAPSED;
            }
            if (across <= tolerance * extent) {
                return Ending.FOUND;
            }
        }
        return Ending.RESTLESS;
    }

    private Ending settle() {
        elements = changed(Tensile::forming);
        for (int i = 0; i < MOST_SETTLING; i++, iterations++) {
            Tangent tangent = assembler.linearise(elements, shape, 1, null);
            if (tangent.isSingular()) {
                return Ending.UNSTABLE;
            }
            double[] step = tangent.solve(tangent.balance().residual());
            move(step);
            if (greatest(step) <= 1e-9 * structure.extent()) {
                boolean collapsed = worstElement().stream().anyMatch(worst -> keptQuality(worst) < COLLAPSED);
                return collapsed ? Ending.COLLAPSED : tangent.negativePivots() > 0 ? Ending.UNSTABLE : Ending.FOUND;
            }
        }
        return Ending.RESTLESS;
    }

    private Form form(Ending ending) {
        double[] deviations = elements.stream()
                .flatMap(element -> element instanceof Tensile tensile && tensile.asksForStress()
                        ? Stream.of(tensile)
                        : Stream.empty())
                .mapToDouble(tensile -> tensile.deviation(shape))
                .toArray();
        elements = ending == Ending.FOUND ? assembler.committed(changed(Tensile::settled), shape) : elements;
        State state = new State(elements, shape, 1, assembler.balance(elements, shape, 1));
        return new Form(
                ending,
                state,
                worstElement(),
                Vectors.norm(deviations) / Math.sqrt(deviations.length),
                Arrays.stream(deviations).max().orElse(0),
                iterations);
    }

    private void move(double[] increment) {
        shape = shape.moved(assembler.keepingTies(shape, increment));
    }

    private List<Element> changed(BiFunction<Tensile, Configuration, Tensile> change) {
        return elements.stream()
                .map(element -> element instanceof Tensile tensile ? change.apply(tensile, shape) : element)
                .toList();
    }

    private OptionalInt worstElement() {
        return IntStream.range(0, elements.size())
                .filter(index -> elements.get(index) instanceof Membrane)
                .reduce((a, b) -> keptQuality(b) < keptQuality(a) ? b : a);
    }

    private double keptQuality(int index) {
        Membrane membrane = (Membrane) elements.get(index);
        double quality = membrane.quality(shape) / membrane.quality(start);
        return Double.isNaN(quality) ? 0 : quality;
    }

    private static double greatest(double[] motion) {
        return IntStream.range(0, motion.length / FREEDOMS)
                .mapToDouble(node -> Vec3.at(motion, FREEDOMS * node).norm())
                .max()
                .orElse(0);
    }
}
