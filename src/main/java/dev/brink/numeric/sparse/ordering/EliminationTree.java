package dev.brink.numeric.sparse.ordering;

import dev.brink.numeric.Cancellation;
import java.util.Arrays;

/**
 * What an order of elimination leads to. Vertices are numbered by their place in a postorder of the tree.
 *
 * @param order the graph's vertex at each place
 * @param parent the parent of each place, or -1
 * @param below how many unknowns lie below each vertex's own block in its columns of the factor
 * @param operations the multiplications of a factorisation, doubled
 */
public record EliminationTree(int[] order, int[] parent, int[] below, double operations) {
    static EliminationTree of(Graph graph, int[] eliminated, Cancellation cancellation) {
        int[] unsorted = parents(graph, eliminated, cancellation);
        int[] place = postorderPlaces(unsorted);
        int[] order = new int[place.length];
        int[] parent = new int[place.length];
        for (int i = 0; i < place.length; i++) {
            order[place[i]] = eliminated[i];
            parent[place[i]] = unsorted[i] < 0 ? -1 : place[unsorted[i]];
        }
        int[] below = columnCounts(graph, order, parent, cancellation);
        double operations = 0;
        for (int i = 0; i < order.length; i++) {
            for (int k = 0; k < graph.weight()[order[i]]; k++) {
                operations += (double) below[i] * below[i];
                below[i]--;
            }
        }
        return new EliminationTree(order, parent, below, operations);
    }

    public static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** Each node's place in a postorder of a forest in which parents follow their children. */
    public static int[] postorderPlaces(int[] parent) {
        int[] size = new int[parent.length];
        for (int i = 0; i < parent.length; i++) {
            size[i]++;
            if (parent[i] >= 0) {
                size[parent[i]] += size[i];
            }
        }
        int[] place = new int[parent.length];
        int[] freeEnd = new int[parent.length];
        int rootEnd = parent.length;
        for (int i = parent.length - 1; i >= 0; i--) {
            if (parent[i] < 0) {
                place[i] = rootEnd - 1;
                rootEnd -= size[i];
            } else {
                place[i] = freeEnd[parent[i]] - 1;
                freeEnd[parent[i]] -= size[i];
            }
            freeEnd[i] = place[i];
        }
        return place;
    }

    /** Liu's algorithm, with path compression. */
    private static int[] parents(Graph graph, int[] order, Cancellation cancellation) {
        int[] place = inverse(order);
        int[] parent = new int[order.length];
        int[] ancestor = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            cancellation.check();
            parent[i] = -1;
            ancestor[i] = i;
            for (int e = graph.start()[order[i]]; e < graph.start()[order[i] + 1]; e++) {
                int other = place[graph.adjacent()[e]];
                int root = other < i ? root(ancestor, other) : i;
                if (root != i) {
                    parent[root] = i;
                    ancestor[root] = i;
                }
            }
        }
        return parent;
    }

    /**
     * Gilbert, Ng and Peyton (1994). A row fills a subtree: its weight is added at each of its entries, and taken off
     * where the paths from successive entries join and above the diagonal, so that sums over subtrees count it once.
     */
    private static int[] columnCounts(Graph graph, int[] order, int[] parent, Cancellation cancellation) {
        int[] place = inverse(order);
        int[] count = new int[order.length];
        int[] previous = new int[order.length];
        int[] ancestor = new int[order.length];
        Arrays.fill(previous, -1);
        Arrays.setAll(ancestor, i -> i);
        for (int column = 0; column < order.length; column++) {
            cancellation.check();
            int vertex = order[column];
            for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
                int row = place[graph.adjacent()[e]];
                if (row > column) {
                    int weight = graph.weight()[order[row]];
                    count[column] += weight;
                    if (previous[row] >= 0) {
                        count[root(ancestor, previous[row])] -= weight;
                    }
                    previous[row] = column;
                }
            }
            if (previous[column] < 0) {
                count[column] += graph.weight()[vertex];
            }
            if (parent[column] >= 0) {
                count[parent[column]] += count[column] - graph.weight()[vertex];
                ancestor[column] = parent[column];
            }
        }
        return count;
    }

    private static int root(int[] ancestor, int node) {
        int root = node;
        while (ancestor[root] != root) {
            ancestor[root] = ancestor[ancestor[root]];
            root = ancestor[root];
        }
        return root;
    }
}
