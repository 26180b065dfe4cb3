package dev.brink.reliability;

import org.hipparchus.special.Erf;

/** The standard normal distribution, with full relative accuracy in its lower tail. */
public final class Gauss {
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private Gauss() {}

    public static double density(double u) {
        return Math.exp(logDensity(u));
    }

    /** Φ(u). */
    public static double cdf(double u) {
        return 0.5 * Erf.erfc(-u / Math.sqrt(2));
    }

    /** ln Φ(u), also where Φ rounds to 0 or to 1. */
    public static double logCdf(double u) {
        if (u > -35) {
            return u > 0 ? Math.log1p(-cdf(-u)) : Math.log(cdf(u));
        }
        double r = 1 / (u * u);
        return logDensity(u) - Math.log(-u) + Math.log1p(-r * (1 - 3 * r * (1 - 5 * r * (1 - 7 * r))));
    }

    /** The u at which Φ(u) = p. */
    public static double quantile(double p) {
        return p > 0.5 ? -quantileOfLog(Math.log1p(-p)) : quantileOfLog(Math.log(p));
    }

    /** The u at which ln Φ(u) is as given. Newton's method cannot overshoot from this side, since ln Φ is concave. */
    static double quantileOfLog(double logP) {
        double u = -Math.sqrt(-2 * logP);
        for (int iteration = 0; iteration < 100 && Double.isFinite(u); iteration++) {
            double reached = logCdf(u);
            double step = (logP - reached) * Math.exp(reached - logDensity(u));
            u += step;
            if (Math.abs(step) < 1e-10) {
                break;
            }
        }
        return u;
    }

    private static double logDensity(double u) {
        return -0.5 * u * u - LOG_ROOT_TWO_PI;
    }
}
