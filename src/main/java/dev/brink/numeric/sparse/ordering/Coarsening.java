package dev.brink.numeric.sparse.ordering;

import dev.brink.numeric.Cancellation;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A graph with about half the vertices of a finer one, made by contracting heavy edges.
 *
 * @param edgeWeight how many edges of the finest graph each edge stands for
 * @param coarseOf the vertex that each vertex of the finer graph went into
 */
record Coarsening(Graph graph, int[] edgeWeight, int[] coarseOf) {
    /** Vertices are shuffled only within runs of this length, which keeps memory access local. */
    private static final int RUN = 256;

    /** No vertex is made heavier than {@code maxWeight}, so that the coarsest graph can still be halved. */
    static Coarsening of(
            Graph fine, int[] edgeWeight, int maxWeight, SplittableRandom random, Cancellation cancellation) {
        int[] mate = new int[fine.size()];
        Arrays.fill(mate, -1);
        for (int v : shuffled(fine.size(), random)) {
            cancellation.check();
            if (mate[v] < 0) {
                mate[v] = heaviestFreeNeighbour(fine, edgeWeight, mate, v, maxWeight - fine.weight()[v]);
                mate[mate[v]] = v;
            }
        }
        int[] coarseOf = new int[fine.size()];
        int count = 0;
        for (int v = 0; v < fine.size(); v++) {
            coarseOf[v] = mate[v] < v ? coarseOf[mate[v]] : count++;
        }
        int capacity = fine.start()[fine.size()];
        Graph coarse = new Graph(new int[count + 1], new int[capacity], new int[count]);
        Coarsening result = new Coarsening(coarse, new int[capacity], coarseOf);
        int[] edgeTo = new int[count];
        Arrays.fill(edgeTo, -1);
        for (int v = 0; v < fine.size(); v++) {
            cancellation.check();
            if (mate[v] >= v) {
                coarse.start()[coarseOf[v] + 1] = coarse.start()[coarseOf[v]];
                result.absorb(fine, edgeWeight, v, edgeTo);
            }
            if (mate[v] > v) {
                result.absorb(fine, edgeWeight, mate[v], edgeTo);
            }
        }
        return result;
    }

    private static int[] shuffled(int size, SplittableRandom random) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int j = i - random.nextInt(i % RUN + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }

    private static int heaviestFreeNeighbour(Graph graph, int[] edgeWeight, int[] mate, int v, int maxWeight) {
        int best = v;
        int heaviest = 0;
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            int other = graph.adjacent()[e];
            if (edgeWeight[e] > heaviest && mate[other] < 0 && graph.weight()[other] <= maxWeight) {
                heaviest = edgeWeight[e];
                best = other;
            }
        }
        return best;
    }

    /** Adds a fine vertex's weight and edges to the coarse vertex being built. */
    private void absorb(Graph fine, int[] fineEdgeWeight, int v, int[] edgeTo) {
        int coarse = coarseOf[v];
        int first = graph.start()[coarse];
        int end = graph.start()[coarse + 1];
        for (int e = fine.start()[v]; e < fine.start()[v + 1]; e++) {
            int other = coarseOf[fine.adjacent()[e]];
            if (other != coarse) {
                if (edgeTo[other] < first) {
                    edgeTo[other] = end;
                    graph.adjacent()[end++] = other;
                }
                edgeWeight[edgeTo[other]] += fineEdgeWeight[e];
            }
        }
        graph.start()[coarse + 1] = end;
        graph.weight()[coarse] += fine.weight()[v];
    }
}
