package dev.brink.result;

import dev.brink.numeric.Vectors;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/**
 * How one limit state lies in standard normal space. An array is empty where the method does not find it.
 *
 * @param margin the limit state over that space, on any thread; NaN where it is not known
 * @param tangent whether the margin is only the tangent plane at the design point
 * @param safe with {@code failing}, the first few samples of each kind
 * @param frame the one that shows the model at the design point
 */
public record Influence(
        String name,
        List<String> variables,
        double[] importance,
        double[] designPoint,
        ToDoubleFunction<double[]> margin,
        boolean tangent,
        List<double[]> safe,
        List<double[]> failing,
        OptionalInt frame) {
    /** The margin β − α·u. */
    public record Plane(double beta, double[] alpha) implements ToDoubleFunction<double[]> {
        @Override
        public double applyAsDouble(double[] u) {
            return beta - Vectors.dot(alpha, u);
        }
    }

    public Influence withMargin(ToDoubleFunction<double[]> other) {
        return new Influence(name, variables, importance, designPoint, other, tangent, safe, failing, frame);
    }
}
