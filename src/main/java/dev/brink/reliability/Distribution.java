package dev.brink.reliability;

/** A random variable, as an increasing function of a standard normal one. That form loses nothing in either tail. */
@FunctionalInterface
public interface Distribution {
    /** The value that is exceeded with probability Φ(−u). */
    double at(double u);

    /** The probability density at the value {@code at(u)}. */
    default double densityAt(double u) {
        double h = 1e-4;
        return Gauss.density(u) * 2 * h / (at(u + h) - at(u - h));
    }
}
