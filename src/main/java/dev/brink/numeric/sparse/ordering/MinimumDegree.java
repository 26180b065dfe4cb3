package dev.brink.numeric.sparse.ordering;

import dev.brink.numeric.Cancellation;
import java.util.Arrays;

/**
 * Approximate minimum degree on the quotient graph (Amestoy, Davis and Duff 1996), choosing pivots by their
 * approximate mean fill (Rothberg and Eisenstat 1998).
 *
 * <p>An eliminated vertex becomes an <em>element</em>, the clique of its remaining neighbours. Every other vertex is
 * a <em>variable</em>, whose list holds its elements and then its neighbouring variables, and never grows.
 */
final class MinimumDegree {
    private static final int[] ABSORBED = {};

    private final int free;
    private final int[] start;
    private final int[] lists;
    private final int[] length;
    private final int[] elementCount;
    private final int[][] members;
    /** Zero once a variable is eliminated or merged into another. */
    private final int[] weight;
    /** For a variable, a bound on the weight of its neighbours; for an element, the weight of its members. */
    private final int[] degree;
    /** The weight of an element's members outside the newest element. */
    private final int[] outside;
    /** The last pivot that met each vertex. */
    private final int[] metBy;
    /** Circular lists of merged variables. */
    private final int[] nextTwin;

    private final int[] front;
    private final long[] signatures;
    private final int[] comparedWith;
    private final VertexQueue queue;
    private final int[] order;
    private int ordered;
    private int remaining;
    private int comparison;

    private MinimumDegree(Graph graph, int free) {
        int size = graph.size();
        this.free = free;
        start = graph.start();
        lists = graph.adjacent().clone();
        weight = graph.weight().clone();
        length = new int[size];
        elementCount = new int[size];
        members = new int[size][];
        degree = new int[size];
        outside = new int[size];
        metBy = new int[size];
        nextTwin = new int[size];
        front = new int[size];
        signatures = new long[size];
        comparedWith = new int[size];
        queue = new VertexQueue(size);
        order = new int[free];
        remaining = graph.totalWeight();
        for (int v = 0; v < size; v++) {
            length[v] = graph.degree(v);
            members[v] = ABSORBED;
            metBy[v] = -1;
            nextTwin[v] = v;
            for (int e = start[v]; e < start[v + 1]; e++) {
                degree[v] += weight[lists[e]];
            }
            enqueue(v, 0);
        }
    }

    /** Orders the first {@code free} vertices. The others are a halo: they count in degrees, but come later. */
    static int[] order(Graph graph, int free, Cancellation cancellation) {
        MinimumDegree state = new MinimumDegree(graph, free);
        while (!state.queue.isEmpty()) {
            cancellation.check();
            state.eliminate(state.queue.first());
        }
        return state.order;
    }

    private void eliminate(int pivot) {
        emit(pivot);
        int count = gatherFront(pivot);
        measureElements(pivot, count);
        for (int i = 0; i < count; i++) {
            signatures[i] = (long) prune(front[i], pivot) << 32 | front[i];
        }
        mergeTwins(count);
        int kept = 0;
        int frontWeight = 0;
        for (int i = 0; i < count; i++) {
            if (weight[front[i]] > 0) {
                frontWeight += weight[front[i]];
                front[kept++] = front[i];
            }
        }
        members[pivot] = Arrays.copyOf(front, kept);
        degree[pivot] = frontWeight;
        for (int v : members[pivot]) {
            degree[v] = Math.min(degree[v] + frontWeight, remaining) - weight[v];
            enqueue(v, frontWeight - weight[v]);
        }
    }

    private void emit(int variable) {
        int v = variable;
        do {
            order[ordered++] = v;
            v = nextTwin[v];
        } while (v != variable);
        remaining -= weight[variable];
        weight[variable] = 0;
        queue.remove(variable);
    }

    /** Neighbours that are already a clique cause no fill. The bits of a positive float sort as it does. */
    private void enqueue(int v, int cliqueWeight) {
        if (v < free) {
            float fill = (float) (degree[v] - cliqueWeight) * (degree[v] + cliqueWeight);
            queue.put(v, Float.floatToRawIntBits(Math.max(0, fill) / weight[v]));
        }
    }

    /** Collects the pivot's neighbours, absorbing its elements. */
    private int gatherFront(int pivot) {
        int count = 0;
        for (int i = 0; i < length[pivot]; i++) {
            int entry = lists[start[pivot] + i];
            if (i < elementCount[pivot]) {
                for (int v : members[entry]) {
                    count = meet(v, pivot, count);
                }
                members[entry] = ABSORBED;
            } else {
                count = meet(entry, pivot, count);
            }
        }
        return count;
    }

    private int meet(int v, int pivot, int count) {
        if (weight[v] == 0 || metBy[v] == pivot) {
            return count;
        }
        metBy[v] = pivot;
        front[count] = v;
        return count + 1;
    }

    private void measureElements(int pivot, int count) {
        for (int i = 0; i < count; i++) {
            int v = front[i];
            for (int e = start[v]; e < start[v] + elementCount[v]; e++) {
                int element = lists[e];
                if (metBy[element] != pivot) {
                    metBy[element] = pivot;
                    outside[element] = degree[element];
                }
                outside[element] -= weight[v];
            }
        }
    }

    /** Drops from a list all that the new element covers, bounds the degree outside it, and returns the list's hash. */
    private int prune(int v, int pivot) {
        int end = start[v];
        int hash = 0;
        long beyond = 0;
        for (int e = start[v]; e < start[v] + elementCount[v]; e++) {
            int element = lists[e];
            if (members[element].length > 0 && outside[element] > 0) {
                beyond += outside[element];
                hash += element;
                lists[end++] = element;
            } else {
                members[element] = ABSORBED;
            }
        }
        int firstVariable = end;
        for (int e = start[v] + elementCount[v]; e < start[v] + length[v]; e++) {
            int other = lists[e];
            if (weight[other] > 0 && metBy[other] != pivot) {
                beyond += weight[other];
                hash += other;
                lists[end++] = other;
            }
        }
        lists[end] = lists[firstVariable];
        lists[firstVariable] = pivot;
        elementCount[v] = firstVariable + 1 - start[v];
        length[v] = end + 1 - start[v];
        degree[v] = (int) Math.min(degree[v], beyond);
        if (beyond == 0 && v < free) {
            emit(v);
        }
        return hash;
    }

    private void mergeTwins(int count) {
        Arrays.sort(signatures, 0, count);
        for (int i = 0; i < count; i++) {
            int v = (int) signatures[i];
            if (weight[v] == 0 || v >= free) {
                continue;
            }
            for (int j = i + 1; j < count && signatures[j] >> 32 == signatures[i] >> 32; j++) {
                int other = (int) signatures[j];
                if (weight[other] > 0 && other < free && haveSameList(v, other)) {
                    weight[v] += weight[other];
                    weight[other] = 0;
                    queue.remove(other);
                    int next = nextTwin[v];
                    nextTwin[v] = nextTwin[other];
                    nextTwin[other] = next;
                }
            }
        }
    }

    private boolean haveSameList(int v, int other) {
        comparison++;
        for (int i = 0; i < length[v]; i++) {
            comparedWith[lists[start[v] + i]] = comparison;
        }
        boolean same = length[v] == length[other];
        for (int i = 0; same && i < length[other]; i++) {
            same = comparedWith[lists[start[other] + i]] == comparison;
        }
        return same;
    }
}
