package dev.brink.structure.solve;

import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.element.Prediction;
import dev.brink.structure.system.Assembler;
import dev.brink.structure.system.MechanismException;
import dev.brink.structure.system.Tangent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Newton's method for one step, with the load factor as one more unknown. */
final class Newton {
    private static final int MOST_ITERATIONS = 25;
    /** Wrinkles settle a few elements at a time. */
    private static final int MOST_WITH_FABRIC = 80;

    private static final double EPSILON = Math.ulp(1.0);

    /** The equation that settles the load factor. */
    private interface Constraint {
        /** The δλ to go with a correction for the residual, after a move of {@code chord} and {@code rise} so far. */
        double change(double[] chord, double rise, double[] correction, double[] rate);
    }

    /** Hears each iteration's errors, as shares of the greatest force and motion on the path so far. */
    interface Watcher {
        void iterated(int iteration, double force, double motion);
    }

    private final Assembler assembler;
    private final Metric metric;
    private final double tolerance;
    private final Watcher watcher;
    private final double elementSize;
    private final double extent;
    private final boolean inelastic;
    private final boolean tensile;
    private int iterations;

    Newton(Assembler assembler, double tolerance, Watcher watcher) {
        this.assembler = assembler;
        this.tolerance = tolerance;
        this.watcher = watcher;
        metric = new Metric(assembler.structure());
        elementSize = assembler.structure().elementSize();
        extent = assembler.structure().extent();
        tensile = assembler.structure().elements().stream().anyMatch(Element::isTensile);
        inelastic = assembler.structure().elements().stream().anyMatch(Element::remembers);
    }

    Metric metric() {
        return metric;
    }

    /** Every iteration so far, those of abandoned steps included. Each is one factorisation. */
    int iterations() {
        return iterations;
    }

    /** Whether the path has kinks, as where a material starts or stops yielding, or fabric wrinkles. */
    boolean hasKinks() {
        return inelastic || tensile;
    }

    /** Whether there is fabric or cable, whose tangent may say nothing of a finite step. */
    boolean isTensile() {
        return tensile;
    }

    /**
     * The start of a path, after the states of any earlier stages.
     *
     * @throws MechanismException if some motion meets no stiffness
     */
    PathPoint start(State state, List<State> earlier) {
        Tangent tangent = assembler
                .linearise(state.elements(), state.configuration(), state.lambda(), null)
                .requireStiff();
        PathPoint.Reach reach = PathPoint.Reach.NONE.including(state, metric);
        for (State before : earlier) {
            reach = reach.including(before.at(0), metric);
        }
        return new PathPoint(state, tangent.rate(), true, tangent.negativePivots(), reach);
    }

    /** A step that changes a gauge's reading by a set amount. */
    Optional<Step> advance(PathPoint from, Gauge gauge, double amount) {
        return iterate(
                from,
                amount / gauge.read(from.rate(), 1),
                (chord, rise, correction, rate) ->
                        (amount - gauge.read(chord, rise) - gauge.read(correction, 0)) / gauge.read(rate, 1));
    }

    /** A step along the tangent, then back to the path by the least motion (minimum residual displacement). */
    Optional<Step> stride(PathPoint from, double firstRise) {
        return iterate(
                from,
                firstRise,
                (chord, rise, correction, rate) -> -metric.dot(rate, correction) / metric.dot(rate, rate));
    }

    private Optional<Step> iterate(PathPoint from, double firstRise, Constraint constraint) {
        List<Element> elements = from.state().elements();
        Configuration configuration = from.state().configuration();
        double rise = firstRise;
        double[] increment = Vectors.times(firstRise, from.rate());
        double[] chord = new double[increment.length];
        double runaway = tensile ? Double.POSITIVE_INFINITY : 1e3 * metric.motion(increment);
        int most = tensile ? MOST_WITH_FABRIC : MOST_ITERATIONS;
        for (int iteration = 1; iteration <= most && metric.motion(increment) < runaway; iteration++) {
            iterations++;

            if (tensile) {
                increment = LineSearch.shortened(assembler, elements, configuration, from.lambda() + rise, increment);
            }
            Prediction prediction = new Prediction(configuration, increment);
            double[] move = assembler.keepingTies(configuration, increment);
            configuration = configuration.moved(move);
            chord = Vectors.plus(chord, 1, move);
            Tangent tangent = assembler.linearise(elements, configuration, from.lambda() + rise, prediction);
            if (tangent.isSingular()) {
                break;
            }
            double[] rate = tangent.rate();
            double[] correction = tangent.solve(tangent.balance().residual());
            double change = constraint.change(chord, rise, correction, rate);
            increment = Vectors.plus(correction, change, rate);

            State state = new State(elements, configuration, from.lambda() + rise, tangent.balance());
            PathPoint.Reach reach = from.reach().including(state, metric);
            watcher.iterated(
                    iteration,
                    metric.force(state.balance().residual()) / reach.force(),
                    metric.motion(increment) / reach.motion());
            if (inelastic && hasConverged(state, increment, change, reach)) {
                state = committed(state);
            }
            if (hasConverged(state, increment, change, reach)) {
                PathPoint to = new PathPoint(state, rate, metric.dot(rate, chord) > 0, tangent.negativePivots(), reach);
                return Optional.of(new Step(from, to, chord));
            }
            rise += change;
        }
        return Optional.empty();
    }

    /** With the material's true forces, in place of those that were linearised about the prediction. */
    private State committed(State state) {
        List<Element> elements = assembler.committed(state.elements(), state.configuration());
        return new State(
                elements,
                state.configuration(),
                state.lambda(),
                assembler.balance(elements, state.configuration(), state.lambda()));
    }

    /** The residual and the correction that it calls for must both be small, or else be round-off. Slack fabric has no one place, so there the correction does not count. */
    private boolean hasConverged(State state, double[] increment, double change, PathPoint.Reach reach) {
        double farthest = Arrays.stream(state.configuration().motion())
                .map(Math::abs)
                .max()
                .orElse(0);
        double forceNoise = 4 * EPSILON * (elementSize + farthest) * metric.forceOfUnitErrors(assembler.diagonal());
        double motionNoise = 16 * EPSILON * (extent + farthest) * Math.sqrt(increment.length);
        return metric.force(state.balance().residual()) <= Math.max(tolerance * reach.force(), forceNoise)
                && (tensile || metric.motion(increment) <= Math.max(tolerance * reach.motion(), motionNoise))
                && Math.abs(change) <= Math.max(tolerance, motionNoise / reach.motion()) * reach.lambda();
    }
}
