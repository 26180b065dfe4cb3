package dev.brink.numeric.sparse.ordering;

import dev.brink.numeric.Cancellation;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Chooses the order of elimination: minimum degree, or nested dissection where that leads to less work. */
public final class Ordering {
    /** Dissection is tried only where the factorisation costs enough, in all and for each edge, to repay it. */
    private static final double WORTH_DISSECTING = 2e8;

    private static final double WORTH_DISSECTING_PER_EDGE = 1000;

    private Ordering() {}

    public static EliminationTree of(Graph graph, Cancellation cancellation) {
        // A nearly full row would make minimum degree quadratic, and belongs at the end in any case.
        double denseDegree = 10 * Math.sqrt(graph.size());
        int[] dense = IntStream.range(0, graph.size())
                .filter(v -> graph.degree(v) > denseDegree)
                .toArray();
        int[] sparse = IntStream.range(0, graph.size())
                .filter(v -> graph.degree(v) <= denseDegree)
                .toArray();
        int[] local = new int[graph.size()];
        Arrays.fill(local, -1);
        Graph rest = dense.length == 0 ? graph : graph.induced(sparse, local, cancellation);
        Function<int[], EliminationTree> treeOf = order -> {
            int[] complete = Arrays.copyOf(Graph.select(sparse, order), graph.size());
            System.arraycopy(dense, 0, complete, sparse.length, dense.length);
            return EliminationTree.of(graph, complete, cancellation);
        };

        EliminationTree greedy = treeOf.apply(MinimumDegree.order(rest, rest.size(), cancellation));
        if (greedy.operations() < Math.max(WORTH_DISSECTING, WORTH_DISSECTING_PER_EDGE * rest.start()[rest.size()])) {
            return greedy;
        }
        EliminationTree dissected = treeOf.apply(NestedDissection.order(rest, cancellation));
        return dissected.operations() < greedy.operations() ? dissected : greedy;
    }
}
