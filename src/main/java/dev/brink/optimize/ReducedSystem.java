package dev.brink.optimize;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.sparse.Inertia;
import dev.brink.numeric.sparse.Ldlt;
import dev.brink.numeric.sparse.SparsePattern;
import dev.brink.numeric.sparse.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Solves Hx − Aᵀy = f and Ax + g = 0, where H = (TG)ᵀTG, with a little regularisation. The {@link LocalBlock}s are
 * eliminated first. That leaves a quasi-definite matrix whose unknowns are y and then the variables that were kept.
 */
final class ReducedSystem {
    private final Partition partition;
    private final int equalityCount;
    private final int[] unknownOf;
    private final SymmetricMatrix matrix;
    private final Ldlt ldlt;

    /** The places in the matrix of each block's lower triangle, then of each kept cone's. */
    private final int[] slots;

    private final int[] diagonalSlots;
    private final int[] couplingSlots;
    private final double[] couplings;

    /** The equalities that hold a kept variable. */
    private final BitSet coupled = new BitSet();

    ReducedSystem(ConicProblem problem, Groups groups, Cancellation cancellation) {
        partition = Partition.of(problem, groups);
        equalityCount = problem.equalityCount();
        unknownOf = new int[problem.variableCount()];
        Arrays.fill(unknownOf, -1);
        for (int k = 0; k < partition.kept().length; k++) {
            unknownOf[partition.kept()[k]] = equalityCount + k;
        }

        List<int[]> cliques = new ArrayList<>();
        partition.blocks().forEach(block -> cliques.add(block.equalities));
        partition
                .keptCones()
                .forEach(cone -> cliques.add(
                        Arrays.stream(cone.variables).map(v -> unknownOf[v]).toArray()));
        List<int[]> pairs = new ArrayList<>();
        couplings = listCouplings(problem.equalities, pairs);
        List<int[]> all = new ArrayList<>(cliques);
        all.addAll(pairs);
        SparsePattern pattern = SparsePattern.ofCliques(equalityCount + partition.kept().length, all);

        matrix = new SymmetricMatrix(pattern);
        slots = lowerTriangles(pattern, cliques, cancellation);
        diagonalSlots = IntStream.range(0, pattern.size())
                .map(i -> pattern.indexOf(i, i))
                .toArray();
        couplingSlots = pairs.stream()
                .mapToInt(pair -> pattern.indexOf(pair[0], pair[1]))
                .toArray();
        ldlt = Ldlt.analyse(pattern, cancellation);
    }

    /** The entries of −A in the kept columns, with the pair of unknowns that each joins. */
    private double[] listCouplings(AffineMap a, List<int[]> pairs) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int row = 0; row < a.rows(); row++) {
            for (int e = a.start()[row]; e < a.start()[row + 1]; e++) {
                if (unknownOf[a.columns()[e]] >= 0) {
                    pairs.add(new int[] {row, unknownOf[a.columns()[e]]});
                    values.add(-a.values()[e]);
                    coupled.set(row);
                }
            }
        }
        return values.build().toArray();
    }

    private static int[] lowerTriangles(SparsePattern pattern, List<int[]> cliques, Cancellation cancellation) {
        IntStream.Builder slots = IntStream.builder();
        for (int[] clique : cliques) {
            cancellation.check();
            for (int i = 0; i < clique.length; i++) {
                for (int j = 0; j <= i; j++) {
                    slots.add(pattern.indexOf(clique[i], clique[j]));
                }
            }
        }
        return slots.build().toArray();
    }

    /** Factors the matrix, with shifts that grow until its pivots have the signs that theory gives them. */
    void factor(Scaling scaling, Regularisation shifts, Execution execution) {
        Inertia expected = new Inertia(partition.kept().length, equalityCount, 0);
        do {
            assemble(scaling, shifts, execution);
        } while (!ldlt.factor(matrix, execution).equals(expected) && shifts.boost());
    }

    private void assemble(Scaling scaling, Regularisation shifts, Execution execution) {
        double delta = shifts.primal();
        List<LocalBlock> blocks = partition.blocks();
        execution.forEach(blocks.size(), k -> blocks.get(k).factor(scaling, delta));

        matrix.clear();
        double[] values = matrix.values();
        int slot = 0;
        for (LocalBlock block : blocks) {
            slot = block.subtractFrom(values, slots, slot);
        }
        for (ConeRows cone : partition.keptCones()) {
            slot = addCone(cone, scaling, slot);
        }
        for (int i = 0; i < couplings.length; i++) {
            values[couplingSlots[i]] = couplings[i];
        }
        double relative = shifts.relative();
        for (int i = 0; i < diagonalSlots.length; i++) {
            double diagonal = values[diagonalSlots[i]];
            double shift = i >= equalityCount ? delta : -shifts.dual(diagonal == 0 || coupled.get(i));
            values[diagonalSlots[i]] += relative * diagonal + shift;
        }
    }

    private int addCone(ConeRows cone, Scaling scaling, int firstSlot) {
        double[] row = new double[cone.variables.length];
        for (int r = 0; r < cone.dimension(); r++) {
            cone.scaledRow(scaling, r, row);
            for (int i = 0, slot = firstSlot; i < row.length; i++) {
                for (int j = 0; j <= i; j++) {
                    matrix.values()[slots[slot++]] += row[i] * row[j];
                }
            }
        }
        return firstSlot + row.length * (row.length + 1) / 2;
    }

    /** Takes f in x and g in y, and leaves the solution there. */
    void solve(double[] x, double[] y) {
        int[] kept = partition.kept();
        double[] rhs = Arrays.copyOf(y, diagonalSlots.length);
        for (int variable : kept) {
            rhs[unknownOf[variable]] = x[variable];
        }
        for (LocalBlock block : partition.blocks()) {
            block.condense(x, rhs);
        }
        double[] solution = ldlt.solve(rhs);
        System.arraycopy(solution, 0, y, 0, equalityCount);
        for (int variable : kept) {
            x[variable] = solution[unknownOf[variable]];
        }
        for (LocalBlock block : partition.blocks()) {
            block.recover(x, y);
        }
    }
}
