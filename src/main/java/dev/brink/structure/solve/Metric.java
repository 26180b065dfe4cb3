package dev.brink.structure.solve;

import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.system.Structure;
import java.util.Arrays;

/** Sizes of nodal vectors. Rotations and moments count at the arm of one element, so no choice of units matters. */
final class Metric {
    private final double[] motionWeights;
    private final double[] forceWeights;

    Metric(Structure structure) {
        double arm = structure.elementSize();
        motionWeights = new double[structure.freedomCount()];
        forceWeights = new double[structure.freedomCount()];
        Arrays.setAll(motionWeights, i -> i % Configuration.FREEDOMS < 3 ? 1 : arm);
        Arrays.setAll(forceWeights, i -> 1 / motionWeights[i]);
    }

    double motion(double[] motion) {
        return Vectors.norm(Vectors.weighted(motionWeights, motion));
    }

    double force(double[] force) {
        return Vectors.norm(Vectors.weighted(forceWeights, force));
    }

    double dot(double[] motion, double[] other) {
        return Vectors.dot(dual(motion), other);
    }

    /** The vector whose plain product with another motion is {@link #dot}. */
    double[] dual(double[] motion) {
        return Vectors.weighted(motionWeights, Vectors.weighted(motionWeights, motion));
    }

    /** The forces that a unit error in every freedom causes, given the stiffness's diagonal. */
    double forceOfUnitErrors(double[] diagonal) {
        return force(Vectors.weighted(forceWeights, diagonal));
    }
}
