package dev.brink.structure.solve;

import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.system.Assembler;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Shortens an iteration that overshoots. Fabric that is flat, wrinkled or slack has next to no stiffness until it has
 * moved, so its tangent can be wrong by orders of magnitude.
 */
final class LineSearch {
    /** The part of the residual's work along the step that may be left. */
    private static final double LEFT = 0.5;

    private static final int MOST_TRIALS = 40;

    private LineSearch() {}

    /** The increment with its free part scaled to about where the residual does no work along it. */
    static double[] shortened(
            Assembler assembler, List<Element> elements, Configuration from, double lambda, double[] increment) {
        double[] free = assembler.freePart(from, increment);
        DoubleUnaryOperator work = share -> Vectors.dot(
                free,
                assembler
                        .balance(
                                elements,
                                from.moved(assembler.keepingTies(from, Vectors.plus(increment, share - 1, free))),
                                lambda)
                        .residual());
        double allowed = LEFT * work.applyAsDouble(0);
        double left = work.applyAsDouble(1);
        if (allowed <= 0 || left >= -allowed) {
            return increment;
        }
        double low = 0;
        double high = 1;
        double share = 1;
        for (int trial = 0; trial < MOST_TRIALS && !(Math.abs(left) <= allowed); trial++) {
            share = low == 0 ? high / 3 : (low + high) / 2;
            left = work.applyAsDouble(share);
            low = left > 0 ? share : low;
            high = left > 0 ? high : share;
        }
        return Vectors.plus(increment, share - 1, free);
    }
}
