package dev.brink.mesh.fill;

import dev.brink.mesh.Mesh;
import dev.brink.mesh.plane.Delaunay;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The region that some chains enclose, and the two ways to fill it. Each is to be used once. */
public final class Filling {
    private final List<Vec3> nodes;
    private final int given;
    private final List<Chain> chains;
    private final Predicate<Vec3> inside;
    private final Cancellation cancellation;

    /** All the given nodes are used, also those on no chain. They are the first nodes of the result. */
    public Filling(List<Vec3> given, List<Chain> chains, Predicate<Vec3> inside, Cancellation cancellation) {
        this.nodes = new ArrayList<>(given);
        this.given = given.size();
        this.chains = chains;
        this.inside = inside;
        this.cancellation = cancellation;
    }

    /** Nearly equilateral triangles that grow to a size; nothing if chains cross. */
    public Optional<Mesh> triangles(double size) {
        return triangulate(chains, Set.of(), new Front.Lattice(6, 1.12, size))
                .flatMap(rough -> {
                    Smoothing.relax(nodes, given, rough, cancellation);
                    return connect(chains, Set.of());
                })
                .flatMap(this::finish);
    }

    /** Quadrilaterals only, for which every chain must have an even number of edges. */
    public Optional<Mesh> quadrilaterals(double size) {
        Map<Long, Integer> middles = new HashMap<>();
        for (Chain chain : chains) {
            int[] row = chain.nodes();
            for (int k = 1; k < row.length; k += 2) {
                middles.put(Mesh.edgeKey(row[k - 1], row[k + 1]), row[k]);
            }
        }
        List<Chain> coarse = chains.stream().map(Chain::coarsened).toList();
        return triangulate(coarse, Set.copyOf(middles.values()), new Front.Lattice(4, 1.25, 2 * size))
                .map(triangles -> Quadrangulation.merge(triangles, nodes, middles.keySet()))
                .flatMap(cells -> {
                    Smoothing.relax(nodes, given, cells, cancellation);
                    return finish(Quadrangulation.split(cells, nodes, middles));
                });
    }

    private Optional<List<int[]>> triangulate(List<Chain> along, Set<Integer> skipped, Front.Lattice lattice) {
        Front.advance(nodes, along, lattice, inside, cancellation);
        return connect(along, skipped);
    }

    private Optional<List<int[]>> connect(List<Chain> along, Set<Integer> skipped) {
        int[] used = IntStream.range(0, nodes.size())
                .filter(node -> !skipped.contains(node))
                .toArray();
        Map<Boolean, List<int[]>> edges = along.stream()
                .collect(Collectors.partitioningBy(
                        Chain::border,
                        Collectors.flatMapping(
                                chain -> chain.edges()
                                        .map(edge -> renumber(edge, node -> Arrays.binarySearch(used, node))),
                                Collectors.toList())));
        return Delaunay.within(
                        Arrays.stream(used).mapToObj(nodes::get).toList(),
                        edges.getOrDefault(true, List.of()),
                        edges.getOrDefault(false, List.of()),
                        cancellation)
                .map(triangles -> triangles.stream()
                        .map(triangle -> renumber(triangle, k -> used[k]))
                        .toList());
    }

    private static int[] renumber(int[] nodes, IntUnaryOperator number) {
        return Arrays.stream(nodes).map(number).toArray();
    }

    private Optional<Mesh> finish(List<int[]> cells) {
        Smoothing.relax(nodes, given, cells, cancellation);
        boolean complete =
                cells.stream().flatMapToInt(Arrays::stream).distinct().count() == nodes.size();
        return complete ? Optional.of(new Mesh(nodes, cells, Map.of())) : Optional.empty();
    }
}
