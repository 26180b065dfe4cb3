package dev.brink.numeric.sparse;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Recent;
import dev.brink.numeric.sparse.ordering.Compression;
import dev.brink.numeric.sparse.ordering.EliminationTree;
import dev.brink.numeric.sparse.ordering.Ordering;

/**
 * All that a factorisation needs to know before it sees any number. It never changes, so factors may share it.
 *
 * @param operations of one numeric factorisation
 */
record Symbolic(Supernodes supernodes, Structure structure, double operations) {
    /** Enough for the stages of one run, or for its two bounds. */
    private static final Recent<SparsePattern, Symbolic> RECENT = new Recent<>(4);

    static Symbolic of(SparsePattern pattern, Cancellation cancellation) {
        return RECENT.get(pattern, () -> anew(pattern, cancellation));
    }

    static Symbolic anew(SparsePattern pattern, Cancellation cancellation) {
        Compression compression = Compression.of(pattern.columnStart, pattern.rows, cancellation);
        EliminationTree tree = Ordering.of(compression.graph(), cancellation);
        Supernodes supernodes = Supernodes.of(compression, tree, cancellation);
        Structure structure =
                Heap.allocate(pattern, supernodes, () -> new Structure(pattern, supernodes, cancellation));
        return new Symbolic(supernodes, structure, tree.operations());
    }
}
