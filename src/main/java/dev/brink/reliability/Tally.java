package dev.brink.reliability;

import org.hipparchus.distribution.continuous.BetaDistribution;

/** The number of some samples, the sum of their weights, and the sum of the squares. */
record Tally(long count, double sum, double squares) {
    static final Tally EMPTY = new Tally(0, 0, 0);

    private static final double TAIL = 0.025;

    Tally plus(double weight) {
        return new Tally(count + 1, sum + weight, squares + weight * weight);
    }

    Tally plus(Tally other) {
        return new Tally(count + other.count, sum + other.sum, squares + other.squares);
    }

    /** The standard error of the mean over so many samples, of which the others weigh nothing. */
    double error(long samples) {
        double mean = sum / samples;
        return Math.sqrt(Math.max(0, squares / samples - mean * mean) / Math.max(1, samples - 1));
    }

    /** Clopper and Pearson's exact limit where all weights are 1; else the normal one. */
    double low(long samples, boolean weighted) {
        if (weighted || count == 0) {
            return Math.max(0, sum / samples + Gauss.quantile(TAIL) * error(samples));
        }
        return betaQuantile(count, samples - count + 1, TAIL);
    }

    double high(long samples, boolean weighted) {
        if (weighted) {
            return count == 0 ? 1 : Math.min(1, sum / samples - Gauss.quantile(TAIL) * error(samples));
        }
        return count == samples ? 1 : betaQuantile(count + 1, samples - count, 1 - TAIL);
    }

    private static double betaQuantile(long a, long b, double p) {
        return new BetaDistribution((double) a, (double) b, 1e-15).inverseCumulativeProbability(p);
    }
}
