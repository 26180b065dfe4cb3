package dev.brink.numeric;

import java.util.stream.IntStream;

/** The integers below a count, gathered into sets (union-find). */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    public void join(int a, int b) {
        int firstOfA = first(a);
        int firstOfB = first(b);
        parent[Math.max(firstOfA, firstOfB)] = Math.min(firstOfA, firstOfB);
    }

    /** The least member of an integer's set. */
    public int first(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
