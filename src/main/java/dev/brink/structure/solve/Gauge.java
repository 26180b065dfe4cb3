package dev.brink.structure.solve;

import dev.brink.numeric.Vectors;

/** A number that is linear in the motion and the load factor, by which a path is steered or ended. */
public interface Gauge {
    Gauge LOAD_FACTOR = (motion, lambda) -> lambda;

    /** A weighted sum of the entries of the motion. */
    static Gauge ofMotion(double[] weights) {
        return (motion, lambda) -> Vectors.dot(weights, motion);
    }

    double read(double[] motion, double lambda);
}
