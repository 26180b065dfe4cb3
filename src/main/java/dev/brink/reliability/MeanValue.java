package dev.brink.reliability;

import dev.brink.numeric.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The mean-value first-order index: the margin at the means over its linearised deviation. It ignores the shapes of the
 * distributions, and changes with the way that the limit state is written.
 */
public record MeanValue(double beta, double[] importance) {

    /** None where the limit state has no value or no slope at the means. */
    public static Optional<MeanValue> of(Space space, int state) {
        Nataf nataf = space.nataf();
        double[] sd = nataf.variables().stream().mapToDouble(Variable::sd).toArray();
        Function<List<double[]>, double[]> inDeviations = points -> space.physicalValues(
                state,
                points.stream()
                        .map(point -> Vectors.plus(nataf.means(), 1, Vectors.weighted(sd, point)))
                        .toList());
        double[] centre = new double[sd.length];
        double mean = inDeviations.apply(List.of(centre))[0];
        double[] slope = space.gradient(centre, mean, inDeviations);
        double variance = 0;
        for (int i = 0; i < sd.length; i++) {
            for (int j = 0; j < sd.length; j++) {
                variance += slope[i] * nataf.pearson(i, j) * slope[j];
            }
        }
        double beta = mean / Math.sqrt(variance);
        return Math.abs(beta) < 1e6 ? Optional.of(new MeanValue(beta, Nataf.shares(slope))) : Optional.empty();
    }
}
