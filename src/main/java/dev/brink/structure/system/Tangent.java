package dev.brink.structure.system;

import dev.brink.numeric.Gmres;
import dev.brink.numeric.Vectors;
import dev.brink.numeric.sparse.Inertia;
import dev.brink.numeric.sparse.Ldlt;

/** The equations, linearised at one configuration. It is good until its {@link Assembler} makes the next. */
public final class Tangent {
    private static final double SKEW_TOLERANCE = 1e-10;
    private static final int SKEW_ITERATIONS = 60;

    private final Unknowns unknowns;
    private final Ldlt factor;
    private final Inertia inertia;
    private final SkewStiffness skew;
    private final Balance balance;
    private final double[] loadRate;

    /**
     * Gathers the parts.
     *
     * @param loadRate the residual that a unit rise of the load factor leaves, if only the restraints move
     */
    Tangent(Unknowns unknowns, Ldlt factor, Inertia inertia, SkewStiffness skew, Balance balance, double[] loadRate) {
        this.unknowns = unknowns;
        this.factor = factor;
        this.inertia = inertia;
        this.skew = skew;
        this.balance = balance;
        this.loadRate = loadRate;
    }

    public Balance balance() {
        return balance;
    }

    /** The number of independent ways in which the structure is unstable, judged by the symmetric part. */
    public int negativePivots() {
        return inertia.negative();
    }

    /** Whether some motion meets no stiffness, so that solutions mean nothing. */
    public boolean isSingular() {
        return inertia.zero() > 0;
    }

    /**
     * This tangent, provided that it can be solved.
     *
     * @throws MechanismException if it is singular
     */
    public Tangent requireStiff() {
        factor.firstZeroPivot().ifPresent(unknown -> {
            throw new MechanismException(unknowns.freedoms().motionOf(unknown));
        });
        return this;
    }

    /** du/dλ: the motion per unit of load factor. */
    public double[] rate() {
        return Vectors.plus(solve(loadRate), 1, unknowns.prescribed());
    }

    /** The motion that some nodal forces cause. The skew part has low rank, so GMRES needs few steps to add it. */
    public double[] solve(double[] forces) {
        double[] rhs = unknowns.ofForces(forces);
        double[] symmetric = factor.solve(rhs);
        if (Vectors.norm(skewForces(symmetric)) <= SKEW_TOLERANCE * Vectors.norm(rhs)) {
            return unknowns.toMotion(symmetric);
        }
        return unknowns.toMotion(Gmres.solve(
                x -> Vectors.plus(x, 1, factor.solve(skewForces(x))), symmetric, SKEW_TOLERANCE, SKEW_ITERATIONS));
    }

    private double[] skewForces(double[] free) {
        return unknowns.ofForces(skew.times(unknowns.toMotion(free)));
    }
}
