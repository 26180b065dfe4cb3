package dev.brink.numeric.sparse.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.numeric.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OrderingTest {
    private final Cancellation never = new Cancellation();

    @Property(tries = 60, seed = "1")
    void ordersEveryVertexOnceInGraphsOfAnyShape(@ForAll @IntRange(max = 700) int size, @ForAll long seed) {
        Random random = new Random(seed);
        List<int[]> edges = new ArrayList<>();
        int hubs = 1 + random.nextInt(random.nextBoolean() ? 3 : size + 1);
        for (int count = size * random.nextInt(4); count > 0; count--) {
            edges.add(new int[] {random.nextInt(size), random.nextInt(Math.min(size, hubs))});
        }
        Graph graph = graph(size, edges);
        for (int[] order : List.of(
                MinimumDegree.order(graph, size, never),
                NestedDissection.order(graph, never),
                Ordering.of(graph, never).order())) {
            assertThat(Arrays.stream(order).sorted().toArray())
                    .isEqualTo(IntStream.range(0, size).toArray());
        }
    }

    @Test
    void leavesNoFillInATree() {
        Random random = new Random(1);
        List<int[]> edges = IntStream.range(1, 2000)
                .mapToObj(v -> new int[] {v, random.nextInt(v)})
                .toList();
        assertThat(Arrays.stream(Ordering.of(graph(2000, edges), never).below()).sum())
                .isEqualTo(edges.size());
    }

    /** George (1973) dissects a k by k grid with 31/4 k² log₂ k entries and 829/84 k³ multiplications. */
    @Test
    void dissectsASquareAsWellAsGeorge() {
        int k = 127;
        Graph square = lattice(k, k, 1);
        EliminationTree tree = EliminationTree.of(square, NestedDissection.order(square, never), never);
        assertThat((double) Arrays.stream(tree.below()).sum()).isLessThan(31.0 / 4 * k * k * 7);
        assertThat(tree.operations() / 2).isLessThan(1.1 * 829 / 84 * k * k * k);
    }

    @Test
    void choosesDissectionForACube() {
        Graph cube = lattice(24, 24, 24);
        EliminationTree greedy = EliminationTree.of(cube, MinimumDegree.order(cube, cube.size(), never), never);
        assertThat(Ordering.of(cube, never).operations()).isLessThan(greedy.operations());
    }

    /** Each point is joined to all that it shares a cell with. */
    static Graph lattice(int nx, int ny, int nz) {
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < nx * ny * nz; v++) {
            for (int step = 0; step < 13; step++) {
                int x = v % nx + step % 3 - 1;
                int y = v / nx % ny + step / 3 % 3 - 1;
                int z = v / (nx * ny) + step / 9 - 1;
                if (x >= 0 && x < nx && y >= 0 && y < ny && z >= 0) {
                    edges.add(new int[] {v, x + nx * (y + ny * z)});
                }
            }
        }
        return graph(nx * ny * nz, edges);
    }

    private static Graph graph(int size, List<int[]> edges) {
        List<Set<Integer>> neighbours = new ArrayList<>();
        IntStream.range(0, size).forEach(v -> neighbours.add(new TreeSet<>()));
        for (int[] edge : edges) {
            if (edge[0] != edge[1]) {
                neighbours.get(edge[0]).add(edge[1]);
                neighbours.get(edge[1]).add(edge[0]);
            }
        }
        int[] start = new int[size + 1];
        for (int v = 0; v < size; v++) {
            start[v + 1] = start[v] + neighbours.get(v).size();
        }
        int[] adjacent =
                neighbours.stream().flatMap(Set::stream).mapToInt(v -> v).toArray();
        return new Graph(start, adjacent, IntStream.range(0, size).map(v -> 1).toArray());
    }
}
