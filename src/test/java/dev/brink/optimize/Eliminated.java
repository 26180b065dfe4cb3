package dev.brink.optimize;

import dev.brink.numeric.sparse.Matrices;
import dev.brink.numeric.sparse.SymmetricMatrix;
import java.util.List;
import java.util.Random;

/** What is left of a problem for the sparse factorisation. */
public final class Eliminated {
    private Eliminated() {}

    /** A positive definite matrix with the pattern that the optimiser factors, less the few variables that it keeps. */
    public static SymmetricMatrix matrixLike(ConicProblem problem) {
        List<int[]> cliques = Partition.of(problem, Groups.of(problem)).blocks().stream()
                .map(block -> block.equalities)
                .toList();
        return Matrices.dominant(problem.equalityCount(), cliques, new Random(1));
    }
}
