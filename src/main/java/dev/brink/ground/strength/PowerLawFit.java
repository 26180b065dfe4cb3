package dev.brink.ground.strength;

import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The power law that fits tests to failure best, by least squares on the logarithm of the shear stress, so that a test
 * under a low pressure counts as much as one under a high.
 *
 * @param worstMiss the largest share of its strength by which the law misses a test
 */
public record PowerLawFit(PowerLaw law, double worstMiss) {
    /** σt is sought between these multiples of the largest pressure. */
    private static final double LEAST_TIP = 1e-4;

    private static final double MOST_TIP = 1e3;
    private static final double MOST_M = 10;
    private static final int GRID = 16;
    private static final int ZOOMS = 10;
    private static final int PROJECTIONS = 30;

    /**
     * A test to failure, with pressures positive.
     *
     * @param pressure on the plane of a shear test, or at the centre of a triaxial test's Mohr's circle
     * @param shear on that plane, or the circle's radius
     */
    public record Test(double pressure, double shear) {}

    public static PowerLawFit ofPlanes(List<Test> planes) {
        requireEnough(planes);
        PowerLaw law = through(planes);
        return measured(law, planes, test -> law.at(law.tip() + test.pressure).shear());
    }

    /** A circle touches the envelope to one side of its top, and where depends on the envelope: so this iterates. */
    public static PowerLawFit ofCircles(List<Test> circles) {
        requireEnough(circles);
        PowerLaw law = through(circles);
        for (int i = 0; i < PROJECTIONS; i++) {
            CurvedStrength strength = CurvedStrength.of(law);
            law = through(circles.stream()
                    .map(circle -> {
                        double sin = strength.frictionSine(-circle.pressure);
                        return new Test(circle.pressure - circle.shear * sin, circle.shear * Math.sqrt(1 - sin * sin));
                    })
                    .toList());
        }
        CurvedStrength strength = CurvedStrength.of(law);
        return measured(law, circles, circle -> strength.largestRadius(Vec3.ZERO, -circle.pressure));
    }

    private static void requireEnough(List<Test> tests) {
        if (tests.stream().mapToDouble(Test::pressure).distinct().count() < 3) {
            throw new IllegalArgumentException("a power law needs tests under at least three different pressures");
        }
    }

    private static PowerLawFit measured(PowerLaw law, List<Test> tests, ToDoubleFunction<Test> strength) {
        return new PowerLawFit(
                law,
                tests.stream()
                        .mapToDouble(test -> Math.abs(strength.applyAsDouble(test) / test.shear - 1))
                        .reduce(0, Math::max));
    }

    /** Searches for σt on ever finer grids, since the error may have several dips. */
    private static PowerLaw through(List<Test> planes) {
        double largest = planes.stream().mapToDouble(Test::pressure).reduce(0, Math::max);
        double low = Math.log(LEAST_TIP * largest);
        double high = Math.log(MOST_TIP * largest);
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            double step = (high - low) / GRID;
            double best = low;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i <= GRID; i++) {
                double error = error(withTip(planes, Math.exp(low + i * step)), planes);
                if (error < least) {
                    least = error;
                    best = low + i * step;
                }
            }
            low = Math.max(low, best - step);
            high = Math.min(high, best + step);
        }
        return withTip(planes, Math.exp((low + high) / 2));
    }

    /** For a given σt, ln τ is a straight line in ln(1 + σ/σt). */
    private static PowerLaw withTip(List<Test> planes, double tip) {
        double[] x = planes.stream()
                .mapToDouble(test -> Math.log1p(test.pressure / tip))
                .toArray();
        double[] y = planes.stream().mapToDouble(test -> Math.log(test.shear)).toArray();
        double meanX = Arrays.stream(x).sum() / x.length;
        double meanY = Arrays.stream(y).sum() / y.length;
        double spread = 0;
        double covariance = 0;
        for (int i = 0; i < x.length; i++) {
            spread += (x[i] - meanX) * (x[i] - meanX);
            covariance += (x[i] - meanX) * (y[i] - meanY);
        }
        double exponent = Math.max(1 / MOST_M, Math.min(1, covariance / spread));
        return new PowerLaw(Math.exp(meanY - exponent * meanX), tip, 1 / exponent);
    }

    private static double error(PowerLaw law, List<Test> planes) {
        return planes.stream()
                .mapToDouble(test -> Math.log(law.at(law.tip() + test.pressure).shear() / test.shear))
                .map(miss -> miss * miss)
                .sum();
    }
}
