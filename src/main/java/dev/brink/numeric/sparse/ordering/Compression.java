package dev.brink.numeric.sparse.ordering;

import dev.brink.numeric.Cancellation;
import java.util.Arrays;

/**
 * A matrix's graph in which indistinguishable rows, such as the six freedoms of a node, are one vertex (Ashcraft 1995).
 *
 * @param vertexOf the vertex of each row
 */
public record Compression(Graph graph, int[] vertexOf) {
    /** Compresses a lower triangle held by columns, each with its diagonal first. */
    public static Compression of(int[] columnStart, int[] rows, Cancellation cancellation) {
        Graph full = mirrored(columnStart, rows, cancellation);
        int size = full.size();
        long[] hash = new long[size];
        for (int v = 0; v < size; v++) {
            cancellation.check();
            hash[v] = neighbourhoodHash(full, v);
        }
        int[] vertexOf = new int[size];
        int[] leaders = new int[size];
        int[] mark = new int[size];
        Arrays.fill(vertexOf, -1);
        Arrays.fill(mark, -1);
        int count = 0;
        for (int v = 0; v < size; v++) {
            cancellation.check();
            if (vertexOf[v] < 0) {
                leaders[count] = v;
                vertexOf[v] = count++;
                claimTwins(full, v, hash, mark, vertexOf);
            }
        }
        if (count == size) {
            return new Compression(full, vertexOf);
        }
        Arrays.fill(mark, -1);
        Graph graph = full.induced(Arrays.copyOf(leaders, count), mark, cancellation);
        Arrays.fill(graph.weight(), 0);
        for (int vertex : vertexOf) {
            graph.weight()[vertex]++;
        }
        return new Compression(graph, vertexOf);
    }

    private static Graph mirrored(int[] columnStart, int[] rows, Cancellation cancellation) {
        int size = columnStart.length - 1;
        int[] start = new int[size + 1];
        for (int row : rows) {
            start[row + 1]++;
        }
        for (int v = 0; v < size; v++) {
            start[v + 1] += start[v] + columnStart[v + 1] - columnStart[v] - 2;
        }
        int[] next = Arrays.copyOf(start, size);
        int[] adjacent = new int[start[size]];
        for (int column = 0; column < size; column++) {
            cancellation.check();
            for (int e = columnStart[column] + 1; e < columnStart[column + 1]; e++) {
                adjacent[next[column]++] = rows[e];
                adjacent[next[rows[e]]++] = column;
            }
        }
        int[] weight = new int[size];
        Arrays.fill(weight, 1);
        return new Graph(start, adjacent, weight);
    }

    private static long neighbourhoodHash(Graph graph, int v) {
        long hash = scramble(v);
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            hash += scramble(graph.adjacent()[e]);
        }
        return hash;
    }

    private static long scramble(int vertex) {
        long bits = (vertex + 1L) * 0x9E3779B97F4A7C15L;
        return bits ^ (bits >>> 29);
    }

    private static void claimTwins(Graph graph, int v, long[] hash, int[] mark, int[] vertexOf) {
        int[] start = graph.start();
        int[] adjacent = graph.adjacent();
        mark[v] = v;
        for (int e = start[v]; e < start[v + 1]; e++) {
            mark[adjacent[e]] = v;
        }
        for (int e = start[v]; e < start[v + 1]; e++) {
            int other = adjacent[e];
            boolean twin = vertexOf[other] < 0 && hash[other] == hash[v] && graph.degree(other) == graph.degree(v);
            for (int f = start[other]; twin && f < start[other + 1]; f++) {
                twin = mark[adjacent[f]] == v;
            }
            if (twin) {
                vertexOf[other] = vertexOf[v];
            }
        }
    }
}
