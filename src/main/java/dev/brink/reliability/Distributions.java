package dev.brink.reliability;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;

/** Distributions by their own mean and standard deviation. Impossible ones are an {@link IllegalArgumentException}. */
public final class Distributions {
    private Distributions() {}

    public static Distribution normal(double mean, double sd) {
        return u -> mean + sd * u;
    }

    public static Distribution lognormal(double mean, double sd) {
        double zeta = Math.sqrt(Math.log1p(Math.pow(variation(mean, sd), 2)));
        return u -> mean * Math.exp(zeta * (u - zeta / 2));
    }

    /** Of largest values. */
    public static Distribution gumbel(double mean, double sd) {
        double scale = sd * Math.sqrt(6) / Math.PI;
        return u -> mean - scale * (Gamma.GAMMA + Math.log(-Gauss.logCdf(u)));
    }

    /** Of smallest values, from 0. */
    public static Distribution weibull(double mean, double sd) {
        double wanted = Math.log1p(Math.pow(variation(mean, sd), 2));
        UnivariateFunction excess = logPower ->
                Gamma.logGamma(1 + 2 * Math.exp(logPower)) - 2 * Gamma.logGamma(1 + Math.exp(logPower)) - wanted;
        double power = Math.exp(new BrentSolver(1e-14, 1e-14, 0).solve(500, excess, -16, 4));
        double scale = mean / Gamma.gamma(1 + power);
        return u -> scale * Math.pow(-Gauss.logCdf(-u), power);
    }

    public static Distribution gamma(double mean, double sd) {
        double shape = Math.pow(variation(mean, sd), -2);
        return u -> mean / shape * Math.exp(logGammaQuantile(shape, u));
    }

    public static Distribution uniform(double mean, double sd) {
        double half = Math.sqrt(3) * sd;
        return u -> u < 0 ? mean - half + 2 * half * Gauss.cdf(u) : mean + half - 2 * half * Gauss.cdf(-u);
    }

    /** The mean and deviation are those that are left after the cuts. Either end may be infinite. */
    public static Distribution truncatedNormal(double mean, double sd, double lower, double upper) {
        return TruncatedNormal.withMoments(mean, sd, lower, upper);
    }

    private static double variation(double mean, double sd) {
        if (!(mean > 0)) {
            throw new IllegalArgumentException("this distribution has only positive values, so its mean must be too");
        }
        if (!(sd >= 1e-5 * mean && sd <= 100 * mean)) {
            throw new IllegalArgumentException("the deviation must be from 0.00001 to 100 times the mean");
        }
        return sd / mean;
    }

    /** Newton's method on the logarithm of the nearer tail, which is concave in t = ln x. */
    private static double logGammaQuantile(double shape, double u) {
        double nearZero = (Gauss.logCdf(u) + Gamma.logGamma(shape + 1)) / shape;
        if (nearZero < -37) {
            return nearZero;
        }
        double wilsonHilferty = 1 - 1 / (9 * shape) + u / (3 * Math.sqrt(shape));
        double t = wilsonHilferty > 0 ? Math.max(nearZero, Math.log(shape) + 3 * Math.log(wilsonHilferty)) : nearZero;
        double wanted = Gauss.logCdf(-Math.abs(u));
        double side = u < 0 ? -1 : 1;
        for (int iteration = 0; iteration < 200; iteration++) {
            double x = Math.exp(t);
            double tail = Math.log(u < 0 ? Gamma.regularizedGammaP(shape, x) : Gamma.regularizedGammaQ(shape, x));
            double step = Double.isFinite(tail)
                    ? side * (tail - wanted) * Math.exp(tail - (shape * t - x - Gamma.logGamma(shape)))
                    : -side * 0.1 * Math.min(1, 1 / Math.sqrt(shape));
            t += Math.max(-1, Math.min(1, step));
            if (Math.abs(step) < 1e-10) {
                break;
            }
        }
        return t;
    }
}
