package dev.brink.numeric.sparse.ordering;

import dev.brink.numeric.Cancellation;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Multilevel nested dissection (Karypis and Kumar 1998). Small parts are left to minimum degree, which is shown the
 * separators around them (Pellegrini, Roman and Amestoy 2000).
 */
final class NestedDissection {
    private static final int LEAF = 120;
    private static final int COARSEST = 60;
    private static final int SEEDS = 4;

    /** The separators of parts with more than this share of the graph decide the work, and get several attempts. */
    private static final double LARGE_SHARE = 0.1;

    private static final int ATTEMPTS = 3;

    private final Graph whole;
    private final Cancellation cancellation;
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] local;
    private final int[] withHalo;
    private final int[] order;
    private int ordered;

    private NestedDissection(Graph whole, Cancellation cancellation) {
        this.whole = whole;
        this.cancellation = cancellation;
        local = new int[whole.size()];
        withHalo = new int[whole.size()];
        order = new int[whole.size()];
        Arrays.fill(local, -1);
    }

    static int[] order(Graph graph, Cancellation cancellation) {
        NestedDissection dissection = new NestedDissection(graph, cancellation);
        dissection.dissect(IntStream.range(0, graph.size()).toArray());
        return dissection.order;
    }

    private void dissect(int[] part) {
        if (part.length <= LEAF) {
            orderLeaf(part);
            return;
        }
        Bisection bisection = bisect(whole.induced(part, local, cancellation));
        int[] left = Graph.select(part, bisection.vertices(Bisection.LEFT));
        int[] right = Graph.select(part, bisection.vertices(Bisection.RIGHT));
        int[] separator = Graph.select(part, bisection.vertices(Bisection.SEPARATOR));
        if (left.length == 0 || right.length == 0) {
            orderLeaf(part);
        } else {
            dissect(left);
            dissect(right);
            append(separator);
        }
    }

    private Bisection bisect(Graph graph) {
        int[] edgeWeight = new int[graph.start()[graph.size()]];
        Arrays.fill(edgeWeight, 1);
        int attempts = graph.size() > LARGE_SHARE * whole.size() ? ATTEMPTS : 1;
        return bestOf(attempts, () -> bisect(graph, edgeWeight));
    }

    private Bisection bisect(Graph graph, int[] edgeWeight) {
        if (graph.size() > COARSEST) {
            int maxWeight = 2 * (graph.totalWeight() / COARSEST + 1);
            Coarsening coarser = Coarsening.of(graph, edgeWeight, maxWeight, random, cancellation);
            if (coarser.graph().size() < 0.9 * graph.size()) {
                return bisect(coarser.graph(), coarser.edgeWeight())
                        .projected(graph, coarser.coarseOf())
                        .refine(cancellation);
            }
        }
        return bestOf(
                SEEDS,
                () -> Bisection.grown(graph, random.nextInt(graph.size())).refine(cancellation));
    }

    private static Bisection bestOf(int attempts, Supplier<Bisection> attempt) {
        Bisection best = attempt.get();
        for (int i = 1; i < attempts; i++) {
            Bisection next = attempt.get();
            best = next.cost() < best.cost() ? next : best;
        }
        return best;
    }

    private void orderLeaf(int[] leaf) {
        int count = 0;
        for (int v : leaf) {
            local[v] = count;
            withHalo[count++] = v;
        }
        for (int v : leaf) {
            for (int e = whole.start()[v]; e < whole.start()[v + 1]; e++) {
                if (local[whole.adjacent()[e]] < 0) {
                    local[whole.adjacent()[e]] = count;
                    withHalo[count++] = whole.adjacent()[e];
                }
            }
        }
        Graph graph = whole.induced(Arrays.copyOf(withHalo, count), local, cancellation);
        append(Graph.select(leaf, MinimumDegree.order(graph, leaf.length, cancellation)));
    }

    private void append(int[] vertices) {
        System.arraycopy(vertices, 0, order, ordered, vertices.length);
        ordered += vertices.length;
    }
}
