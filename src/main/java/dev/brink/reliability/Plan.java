package dev.brink.reliability;

/**
 * How long to sample.
 *
 * @param variation the estimate's coefficient of variation at which to stop; 0 to take all the samples
 * @param samples the most to take
 */
public record Plan(double variation, long samples, int seed) {
    public boolean isFixed() {
        return variation == 0;
    }

    /** A variation that rests on a handful of failures is itself too uncertain to stop at. */
    boolean isMetBy(Estimate estimate) {
        return !isFixed()
                && estimate.samples() >= 100
                && estimate.failures() >= 10
                && estimate.variation() <= variation;
    }

    public boolean accepts(Estimate estimate) {
        return isFixed() ? estimate.samples() == samples && estimate.failures() > 0 : isMetBy(estimate);
    }
}
