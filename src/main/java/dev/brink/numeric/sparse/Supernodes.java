package dev.brink.numeric.sparse;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.sparse.ordering.Compression;
import dev.brink.numeric.sparse.ordering.EliminationTree;
import dev.brink.numeric.sparse.ordering.Graph;
import java.util.Arrays;

/**
 * Runs of columns of the factor that are stored with one set of rows, numbered in a postorder of their tree.
 *
 * @param columnOf the factor's column for each unknown
 * @param start each supernode's first column, and at the end the size of the matrix
 * @param below the number of rows beneath each supernode's own
 */
record Supernodes(int[] columnOf, int[] start, int[] below) {
    static Supernodes of(Compression compression, EliminationTree tree, Cancellation cancellation) {
        Graph graph = compression.graph();
        int[] supernodeAt = amalgamate(graph, tree);
        int count = Arrays.stream(supernodeAt).max().orElse(-1) + 1;
        int[] start = new int[count + 1];
        int[] below = new int[count];
        for (int place = 0; place < graph.size(); place++) {
            start[supernodeAt[place] + 1] += graph.weight()[tree.order()[place]];
            below[supernodeAt[place]] = tree.below()[place];
        }
        for (int s = 0; s < count; s++) {
            start[s + 1] += start[s];
        }
        int[] nextColumn = firstColumns(graph, tree, supernodeAt, start, cancellation);
        int[] columnOf = new int[compression.vertexOf().length];
        for (int unknown = 0; unknown < columnOf.length; unknown++) {
            columnOf[unknown] = nextColumn[compression.vertexOf()[unknown]]++;
        }
        return new Supernodes(columnOf, start, below);
    }

    int count() {
        return below.length;
    }

    int width(int supernode) {
        return start[supernode + 1] - start[supernode];
    }

    /** Joins children to their parents where few zeros need be stored, and returns the supernode at each place. */
    private static int[] amalgamate(Graph graph, EliminationTree tree) {
        int size = graph.size();
        int[] parent = tree.parent();
        int[] width = new int[size];
        long[] zeros = new long[size];
        boolean[] joined = new boolean[size];
        Arrays.setAll(width, place -> graph.weight()[tree.order()[place]]);
        int count = size;
        for (int child = 0; child < size; child++) {
            int up = parent[child];
            if (up >= 0) {
                long added = (long) width[child] * (width[up] + tree.below()[up] - tree.below()[child]);
                long total = added + zeros[child] + zeros[up];
                if (added == 0 || isWorthJoining(width[child] + width[up], tree.below()[up], total)) {
                    joined[child] = true;
                    width[up] += width[child];
                    zeros[up] = total;
                    count--;
                }
            }
        }
        int[] supernodeAt = new int[size];
        for (int place = size - 1; place >= 0; place--) {
            supernodeAt[place] = joined[place] ? supernodeAt[parent[place]] : --count;
        }
        return supernodeAt;
    }

    /** Narrow supernodes cost more in overhead than in arithmetic, so they may hold a larger share of zeros. */
    private static boolean isWorthJoining(int width, int below, long zeros) {
        double share = zeros / (width * (below + (width + 1) / 2.0));
        return share <= (width <= 8 ? 0.5 : width <= 16 ? 0.3 : width <= 48 ? 0.1 : 0.02);
    }

    /**
     * The first column of each vertex. Within a supernode any order gives the same fill, so vertices are numbered as
     * the elimination first reaches them: the columns that one descendant updates then lie together.
     */
    private static int[] firstColumns(
            Graph graph, EliminationTree tree, int[] supernodeAt, int[] start, Cancellation cancellation) {
        int[] placeOf = EliminationTree.inverse(tree.order());
        int[] next = start.clone();
        int[] first = new int[graph.size()];
        Arrays.fill(first, -1);
        for (int vertex : tree.order()) {
            cancellation.check();
            for (int e = graph.start()[vertex] - 1; e < graph.start()[vertex + 1]; e++) {
                int reached = e < graph.start()[vertex] ? vertex : graph.adjacent()[e];
                if (first[reached] < 0) {
                    int supernode = supernodeAt[placeOf[reached]];
                    first[reached] = next[supernode];
                    next[supernode] += graph.weight()[reached];
                }
            }
        }
        return first;
    }
}
