package dev.brink.mesh.patch;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The two directions of a surface. */
enum Direction {
    U,
    V;

    Direction other() {
        return this == U ? V : U;
    }

    /** The line that runs this way, where the other parameter is {@code across}. */
    Curve line(Surface surface, double across) {
        return this == U ? t -> surface.at(t, across) : t -> surface.at(across, t);
    }

    /** The greatest measure among the lines that run this way, leaving out those no longer than {@code tolerance}. */
    double greatest(Surface surface, double tolerance, ToDoubleFunction<Curve> measure) {
        return DoubleStream.of(0, 0.23, 0.5, 0.77, 1)
                .mapToObj(across -> line(surface, across))
                .filter(line -> line.length() > tolerance)
                .mapToDouble(measure)
                .max()
                .orElse(0);
    }

    double of(double u, double v) {
        return this == U ? u : v;
    }
}
