package dev.brink.mesh.fill;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row of given nodes that edges must join.
 *
 * @param border whether the region lies only to its left, rather than on both sides
 */
public record Chain(int[] nodes, boolean border) {
    /** Through every other node of an even number of edges. */
    Chain coarsened() {
        return new Chain(
                IntStream.rangeClosed(0, nodes.length / 2)
                        .map(k -> nodes[2 * k])
                        .toArray(),
                border);
    }

    Stream<int[]> edges() {
        return IntStream.range(1, nodes.length).mapToObj(k -> new int[] {nodes[k - 1], nodes[k]});
    }
}
