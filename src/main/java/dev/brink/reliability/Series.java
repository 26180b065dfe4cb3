package dev.brink.reliability;

import dev.brink.numeric.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Bounds on the probability that any of several limit states fails. */
public record Series(double lower, double upper) {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    /** Whatever their dependence. */
    public static Series ofProbabilities(double... probabilities) {
        return new Series(
                Arrays.stream(probabilities).max().orElse(0),
                Math.min(1, Arrays.stream(probabilities).sum()));
    }

    /** Ditlevsen's, for the tangent planes at the design points. */
    public static Series ofPlanes(List<DesignPoint> planes) {
        List<DesignPoint> likeliestFirst = planes.stream()
                .sorted(Comparator.comparingDouble(DesignPoint::beta))
                .toList();
        double lower = 0;
        double upper = 0;
        for (int i = 0; i < planes.size(); i++) {
            DesignPoint plane = likeliestFirst.get(i);
            double[] shared = likeliestFirst.stream()
                    .limit(i)
                    .mapToDouble(other -> both(plane, other))
                    .toArray();
            lower += Math.max(0, plane.probability() - Arrays.stream(shared).sum());
            upper += plane.probability() - Arrays.stream(shared).max().orElse(0);
        }
        return new Series(Math.min(1, lower), Math.min(1, upper));
    }

    /** Sheppard's integral for the bivariate normal distribution, over θ = asin ρ. */
    private static double both(DesignPoint a, DesignPoint b) {
        double angle = Math.asin(Math.max(-1, Math.min(1, Vectors.dot(a.alpha(), b.alpha()))));
        double squares = a.beta() * a.beta() + b.beta() * b.beta();
        double mean = RULES.legendre(64, 0, 1).integrate(share -> {
            double theta = share * angle;
            return Math.exp((2 * a.beta() * b.beta() * Math.sin(theta) - squares) / (2 * Math.pow(Math.cos(theta), 2)));
        });
        double joint = a.probability() * b.probability() + angle * mean / (2 * Math.PI);
        return Math.max(0, Math.min(joint, Math.min(a.probability(), b.probability())));
    }
}
