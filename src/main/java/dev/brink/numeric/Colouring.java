package dev.brink.numeric;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Gives the integers below a count one of two colours, from statements that two are alike or differ. */
public final class Colouring {
    /** Member 2n stands for "n has the first colour" and 2n + 1 for its denial; a set's members hold together. */
    private final DisjointSets statements;

    public Colouring(int count) {
        statements = new DisjointSets(2 * count);
    }

    /** A statement that contradicts earlier ones is ignored. */
    public void relate(int a, int b, boolean differ) {
        int follows = 2 * b + (differ ? 1 : 0);
        if (statements.first(2 * a) != statements.first(follows ^ 1)) {
            statements.join(2 * a, follows);
            statements.join(2 * a + 1, follows ^ 1);
        }
    }

    /** Those of some integers whose colour differs from that of the first of them to which they are related. */
    public BitSet unlike(IntStream inOrder) {
        BitSet holds = new BitSet();
        BitSet unlike = new BitSet();
        inOrder.forEachOrdered(n -> {
            if (holds.get(statements.first(2 * n + 1))) {
                unlike.set(n);
            } else {
                holds.set(statements.first(2 * n));
            }
        });
        return unlike;
    }
}
