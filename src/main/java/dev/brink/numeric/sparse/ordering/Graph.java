package dev.brink.numeric.sparse.ordering;

import dev.brink.numeric.Cancellation;

/**
 * An undirected graph without loops. The neighbours of v are {@code adjacent[start[v]]} up to {@code start[v + 1]},
 * and v stands for {@code weight[v]} unknowns.
 */
public record Graph(int[] start, int[] adjacent, int[] weight) {
    public int size() {
        return weight.length;
    }

    int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    int totalWeight() {
        int total = 0;
        for (int w : weight) {
            total += w;
        }
        return total;
    }

    /** Turns the numbers of an induced graph back into those of the graph that it came from. */
    static int[] select(int[] vertices, int[] numbers) {
        int[] selected = new int[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            selected[i] = vertices[numbers[i]];
        }
        return selected;
    }

    /**
     * The graph induced by some vertices, numbered as listed.
     *
     * @param local scratch with an entry for every vertex: -1 outside the list, and left -1 everywhere
     */
    Graph induced(int[] vertices, int[] local, Cancellation cancellation) {
        int capacity = 0;
        for (int i = 0; i < vertices.length; i++) {
            local[vertices[i]] = i;
            capacity += degree(vertices[i]);
        }
        Graph part = new Graph(new int[vertices.length + 1], new int[capacity], new int[vertices.length]);
        int count = 0;
        for (int i = 0; i < vertices.length; i++) {
            cancellation.check();
            for (int e = start[vertices[i]]; e < start[vertices[i] + 1]; e++) {
                if (local[adjacent[e]] >= 0) {
                    part.adjacent[count++] = local[adjacent[e]];
                }
            }
            part.start[i + 1] = count;
            part.weight[i] = weight[vertices[i]];
        }
        for (int vertex : vertices) {
            local[vertex] = -1;
        }
        return part;
    }
}
