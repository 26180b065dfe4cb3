package dev.brink.numeric.sparse.ordering;

import dev.brink.numeric.Cancellation;

/** Chooses the order of elimination. */
public final class Ordering {
    private Ordering() {}

    public static EliminationTree of(Graph graph, Cancellation cancellation) {
        return EliminationTree.of(graph, MinimumDegree.order(graph, graph.size(), cancellation), cancellation);
    }
}
