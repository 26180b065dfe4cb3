package dev.brink.structure.solve;

/**
 * A reading at which a path ends.
 *
 * @param origin the reading at which it starts
 */
public record Goal(Gauge gauge, double origin, double target) {
    public static Goal from(State start, Gauge gauge, double target) {
        return new Goal(gauge, gauge.read(start.configuration().motion(), start.lambda()), target);
    }

    public double span() {
        return target - origin;
    }

    double remaining(PathPoint point) {
        return target - gauge.read(point.state().configuration().motion(), point.lambda());
    }

    /** The change of the reading per unit of load factor. */
    double slope(PathPoint point) {
        return gauge.read(point.rate(), 1);
    }
}
