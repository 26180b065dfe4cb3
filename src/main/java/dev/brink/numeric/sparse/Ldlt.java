package dev.brink.numeric.sparse;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.dense.Kernel;
import dev.brink.numeric.dense.Kernels;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * The supernodal factorisation PAPᵀ = LDLᵀ of a sparse symmetric matrix, definite or not. Analyse a pattern once, then
 * factor any number of matrices on it. Solves may run side by side, but not beside a factorisation.
 */
public final class Ldlt {
    /** Below this many operations neither vectors, which are slow until compiled, nor threads repay their start. */
    private static final double SMALL = 2e7;

    private final SparsePattern pattern;
    private final Structure structure;
    private final Factor factor;
    private final Schedule schedule;
    private final double[] scales;
    private final boolean small;
    private boolean factored;

    private Ldlt(SparsePattern pattern, Factor factor, boolean small) {
        this.pattern = pattern;
        this.structure = factor.structure;
        this.factor = factor;
        this.schedule = new Schedule(factor);
        this.scales = new double[pattern.size()];
        this.small = small;
    }

    /**
     * Orders the unknowns and finds the factor's structure, unless an equal pattern was analysed lately, and allocates it.
     *
     * @throws TooLargeException if the factor does not fit in the heap
     */
    public static Ldlt analyse(SparsePattern pattern, Cancellation cancellation) {
        return analyse(pattern, cancellation, small -> small ? Kernels.scalar() : Kernels.fastest());
    }

    static Ldlt analyse(SparsePattern pattern, Cancellation cancellation, Function<Boolean, Kernel> kernelIfSmall) {
        Symbolic symbolic = Symbolic.of(pattern, cancellation);
        boolean small = symbolic.operations() < SMALL;
        return Heap.allocate(
                pattern,
                symbolic.supernodes(),
                () -> new Ldlt(
                        pattern, new Factor(symbolic.structure(), kernelIfSmall.apply(small), cancellation), small));
    }

    /**
     * Factors a matrix on the analysed pattern, in place of the last one. The result does not depend on the number of
     * threads. An infinite or undefined entry shows as a zero pivot.
     */
    public Inertia factor(SymmetricMatrix matrix, Execution execution) {
        if (!matrix.pattern().equals(pattern)) {
            throw new IllegalArgumentException("the matrix does not have the pattern that was analysed");
        }
        factored = false;
        Scales.measure(matrix, structure.columnOf, scales);
        schedule.run(matrix.values(), scales, small ? 1 : Math.max(1, execution.threads()), execution.cancellation());
        factored = true;
        return factor.d.inertia();
    }

    /**
     * Solves Ax = rhs. Unknowns with a zero pivot are held at zero and their equations are ignored, so look at the
     * inertia first.
     */
    public double[] solve(double[] rhs) {
        requireFactored();
        if (rhs.length != pattern.size()) {
            throw new IllegalArgumentException("expected " + pattern.size() + " values, but got " + rhs.length);
        }
        double[] x = gather(rhs, structure.unknownAt);
        factor.forward(x);
        factor.backward(x);
        return gather(x, structure.columnOf);
    }

    /** The first unknown to be left without a pivot. In a stiffness matrix, it takes part in a mechanism. */
    public OptionalInt firstZeroPivot() {
        requireFactored();
        int place = factor.d.firstZero();
        return place < 0 ? OptionalInt.empty() : OptionalInt.of(structure.unknownAt[factor.pivotColumn[place]]);
    }

    /** The entries of L with its diagonal, counting the zeros that are stored to widen supernodes. */
    public long factorEntries() {
        long entries = 0;
        for (Panel panel : structure.panels) {
            entries += panel.width() * (2L * panel.height() - panel.width() + 1) / 2;
        }
        return entries;
    }

    /** The unknowns in their order of elimination, before pivoting. */
    public int[] eliminationOrder() {
        return structure.unknownAt.clone();
    }

    private void requireFactored() {
        if (!factored) {
            throw new IllegalStateException("no matrix has been factored");
        }
    }

    private static double[] gather(double[] values, int[] indices) {
        double[] gathered = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            gathered[i] = values[indices[i]];
        }
        return gathered;
    }
}
