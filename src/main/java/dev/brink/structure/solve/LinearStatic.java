package dev.brink.structure.solve;

import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.system.Assembler;
import dev.brink.structure.system.Balance;
import dev.brink.structure.system.MechanismException;
import dev.brink.structure.system.Tangent;

/** Small displacements under the whole load. */
public final class LinearStatic {
    private static final int MOST_REFINEMENTS = 10;
    private static final double EXACT = 1e-12;

    /**
     * A solution with its accuracy.
     *
     * @param error an estimate of what round-off has left in the motion, relative to its size
     * @param iterations the number of solves
     */
    public record Solution(State state, double error, int iterations) {}

    private LinearStatic() {}

    /**
     * Solves, then refines. Elements find their forces from strains, free of rigid motion, so the residual is much
     * more exact than the matrix, and wins back the digits that a slender structure loses.
     *
     * @throws MechanismException if some motion meets no stiffness
     */
    public static Solution solve(Assembler assembler) {
        Metric metric = new Metric(assembler.structure());
        State rest = State.unloaded(assembler.structure());
        Tangent tangent = assembler
                .linearise(rest.elements(), rest.configuration(), 0, null)
                .requireStiff();
        double[] motion = tangent.rate();
        double before = Double.POSITIVE_INFINITY;
        for (int solves = 2; ; solves++) {
            Configuration configuration = Configuration.small(motion);
            Balance balance = assembler.balance(rest.elements(), configuration, 1);
            double[] correction = tangent.solve(balance.residual());
            double error = metric.motion(correction) / Math.max(metric.motion(motion), Double.MIN_NORMAL);
            boolean improving = error > EXACT && error < before / 2;
            if (!improving || solves > MOST_REFINEMENTS) {
                return new Solution(new State(rest.elements(), configuration, 1, balance), error, solves);
            }
            motion = Vectors.plus(motion, 1, correction);
            before = error;
        }
    }
}
