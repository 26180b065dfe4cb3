package dev.brink.numeric.sparse.ordering;

import dev.brink.numeric.Cancellation;
import java.util.Arrays;

/** Two sides of a graph with no edge between them, and the vertices that separate them. */
final class Bisection {
    static final byte LEFT = 0;
    static final byte RIGHT = 1;
    static final byte SEPARATOR = 2;

    private static final double LARGEST_SIDE = 0.7;
    private static final double IMBALANCE_COST = 0.5;
    private static final int PASSES = 12;
    private static final int MAX_PATIENCE = 300;

    private final Graph graph;
    private final byte[] side;
    private final int[] weight = new int[3];

    private Bisection(Graph graph, byte[] side) {
        this.graph = graph;
        this.side = side;
        for (int v = 0; v < side.length; v++) {
            weight[side[v]] += graph.weight()[v];
        }
    }

    /** Grows the left side breadth first from a seed, until the right is no heavier. */
    static Bisection grown(Graph graph, int seed) {
        byte[] side = new byte[graph.size()];
        Arrays.fill(side, RIGHT);
        Bisection bisection = new Bisection(graph, side);
        int[] queue = new int[graph.size()];
        for (int head = 0, tail = 0, next = seed; bisection.weight[LEFT] < bisection.weight[RIGHT]; head++) {
            if (head == tail) {
                while (side[next] != RIGHT) {
                    next = (next + 1) % side.length;
                }
                queue[tail++] = next;
            }
            int v = queue[head];
            bisection.move(v, LEFT);
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                if (side[graph.adjacent()[e]] == RIGHT) {
                    bisection.move(graph.adjacent()[e], SEPARATOR);
                    queue[tail++] = graph.adjacent()[e];
                }
            }
        }
        return bisection;
    }

    Bisection projected(Graph fine, int[] coarseOf) {
        byte[] fineSide = new byte[fine.size()];
        for (int v = 0; v < fineSide.length; v++) {
            fineSide[v] = side[coarseOf[v]];
        }
        return new Bisection(fine, fineSide);
    }

    int[] vertices(byte wanted) {
        int[] vertices = new int[side.length];
        int count = 0;
        for (int v = 0; v < side.length; v++) {
            if (side[v] == wanted) {
                vertices[count++] = v;
            }
        }
        return Arrays.copyOf(vertices, count);
    }

    /** The separator's weight, with a surcharge for unequal sides. */
    double cost() {
        double imbalance = (weight[LEFT] - weight[RIGHT]) / (weight[LEFT] + weight[RIGHT] + 1.0);
        return (weight[SEPARATOR] + 1) * (1 + IMBALANCE_COST * imbalance * imbalance)
                + (Math.abs(imbalance) > 2 * LARGEST_SIDE - 1 ? Math.abs(imbalance) * Integer.MAX_VALUE : 0);
    }

    /** Pushes the separator to either side in turn, for as long as that lowers the cost. */
    Bisection refine(Cancellation cancellation) {
        Refinement refinement = new Refinement(cancellation);
        byte growing = weight[LEFT] < weight[RIGHT] ? LEFT : RIGHT;
        for (int pass = 0, failures = 0; pass < PASSES && failures < 2; pass++) {
            failures = refinement.grow(growing) ? 0 : failures + 1;
            growing = opposite(growing);
        }
        return this;
    }

    private static byte opposite(byte side) {
        return side == LEFT ? RIGHT : LEFT;
    }

    private void move(int v, byte to) {
        weight[side[v]] -= graph.weight()[v];
        weight[to] += graph.weight()[v];
        side[v] = to;
    }

    /** Fiduccia and Mattheyses's hill climbing, on a vertex separator and towards one side at a time. */
    private final class Refinement {
        private final Cancellation cancellation;
        private final VertexQueue queue = new VertexQueue(side.length);
        /** How much heavier the separator gets when a vertex leaves it and pulls its far neighbours in. */
        private final int[] loss = new int[side.length];
        /** Each vertex moves at most twice in a pass: into the separator, and out. */
        private final int[] moves = new int[2 * side.length];

        private int moveCount;

        Refinement(Cancellation cancellation) {
            this.cancellation = cancellation;
        }

        /** Goes on through worse states for a while, then returns to the best. Says whether that is a gain. */
        boolean grow(byte growing) {
            byte shrinking = opposite(growing);
            int patience = 0;
            for (int v = 0; v < side.length; v++) {
                if (side[v] == SEPARATOR) {
                    enqueue(v, shrinking);
                    patience = Math.min(MAX_PATIENCE, patience + 3);
                }
            }
            double best = cost();
            int bestMoveCount = 0;
            moveCount = 0;
            for (int idle = 0; !queue.isEmpty() && idle <= patience; idle++) {
                cancellation.check();
                release(queue.first(), growing, shrinking);
                if (cost() < best) {
                    best = cost();
                    bestMoveCount = moveCount;
                    idle = 0;
                } else if (weight[growing] * (1 - LARGEST_SIDE) > weight[shrinking] * LARGEST_SIDE) {
                    break;
                }
            }
            while (moveCount > bestMoveCount) {
                int v = moves[--moveCount];
                move(v, side[v] == growing ? SEPARATOR : shrinking);
            }
            queue.clear();
            return bestMoveCount > 0;
        }

        private void release(int v, byte growing, byte shrinking) {
            queue.remove(v);
            move(v, growing);
            moves[moveCount++] = v;
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                if (side[graph.adjacent()[e]] == shrinking) {
                    pullIn(graph.adjacent()[e], shrinking);
                }
            }
        }

        private void pullIn(int v, byte shrinking) {
            move(v, SEPARATOR);
            moves[moveCount++] = v;
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int other = graph.adjacent()[e];
                if (side[other] == SEPARATOR) {
                    loss[other] -= graph.weight()[v];
                    queue.put(other, loss[other]);
                }
            }
            enqueue(v, shrinking);
        }

        private void enqueue(int v, byte shrinking) {
            loss[v] = -graph.weight()[v];
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                if (side[graph.adjacent()[e]] == shrinking) {
                    loss[v] += graph.weight()[graph.adjacent()[e]];
                }
            }
            queue.put(v, loss[v]);
        }
    }
}
