package dev.brink.structure.solve;

/** A reading at which a path ends. */
public record Goal(Gauge gauge, double target) {
    double reading(PathPoint point) {
        return gauge.read(point.state().configuration().motion(), point.lambda());
    }

    double remaining(PathPoint point) {
        return target - reading(point);
    }

    /** The change of the reading per unit of load factor. */
    double slope(PathPoint point) {
        return gauge.read(point.rate(), 1);
    }
}
