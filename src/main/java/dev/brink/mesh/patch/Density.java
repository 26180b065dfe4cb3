package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Nodes along a curve of even pace, spaced as a size that varies from point to point asks. */
final class Density implements Spacing {
    /** However fine the size, the table is no longer. A count that large is refused later. */
    private static final double FINEST_STEP = 1e-5;

    private final double[] parameters;

    /** The number of elements before each of the parameters. */
    private final double[] elements;

    private final double unevenness;

    Density(Curve curve, ToDoubleFunction<Vec3> size) {
        double length = curve.length();
        DoubleStream.Builder stations = DoubleStream.builder();
        for (double t = 0; t < 1; t += Math.max(FINEST_STEP, size.applyAsDouble(curve.at(t)) / length / 4)) {
            stations.add(t);
        }
        parameters = stations.add(1).build().toArray();
        double[] sizes = Arrays.stream(parameters)
                .map(t -> size.applyAsDouble(curve.at(t)))
                .toArray();
        elements = new double[parameters.length];
        for (int k = 1; k < elements.length; k++) {
            elements[k] =
                    elements[k - 1] + (parameters[k] - parameters[k - 1]) * length * 2 / (sizes[k - 1] + sizes[k]);
        }
        unevenness = Math.log(Arrays.stream(sizes).max().orElseThrow()
                / Arrays.stream(sizes).min().orElseThrow());
    }

    @Override
    public double count(double start, double end) {
        return Math.max(1, Math.ceil(before(end) - before(start) - SLACK));
    }

    @Override
    public double[] fractions(double start, double end, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(k -> Surface.mix(before(start), before(end), (double) k / count))
                .map(n -> (interpolate(elements, parameters, n) - start) / (end - start))
                .toArray();
    }

    @Override
    public double unevenness() {
        return unevenness;
    }

    private double before(double parameter) {
        return interpolate(parameters, elements, parameter);
    }

    private static double interpolate(double[] xs, double[] ys, double x) {
        int found = Arrays.binarySearch(xs, x);
        if (found >= 0) {
            return ys[found];
        }
        int k = Math.max(1, Math.min(xs.length - 1, -found - 1));
        return Surface.mix(ys[k - 1], ys[k], (x - xs[k - 1]) / (xs[k] - xs[k - 1]));
    }
}
