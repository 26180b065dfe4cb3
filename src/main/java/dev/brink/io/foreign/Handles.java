package dev.brink.io.foreign;

import dev.brink.mesh.Mesh;
import dev.brink.mesh.Skin;
import dev.brink.mesh.StoredMesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names for the parts of a mesh that a model will want to attach to, where its file has given them none. */
final class Handles {
    /** The outline has a corner where it turns by more than 35°. */
    private static final double STRAIGHT_ON = Math.cos(Math.toRadians(35));

    /** More edges than this would be no help. */
    private static final int MOST_EDGES = 100;

    private final Mesh surface;
    private final Map<Integer, List<Integer>> neighbours = new TreeMap<>();

    private Handles(Mesh surface, List<int[]> rim) {
        this.surface = surface;
        for (int[] edge : rim) {
            neighbours.computeIfAbsent(edge[0], node -> new ArrayList<>()).add(edge[1]);
            neighbours.computeIfAbsent(edge[1], node -> new ArrayList<>()).add(edge[0]);
        }
    }

    /** With {@code all}, and for a surface with no named edges {@code edge1} onwards, from corner to corner. */
    static StoredMesh added(StoredMesh mesh, Names names) {
        Map<String, StoredMesh.Part> parts = new LinkedHashMap<>(mesh.parts());
        boolean solid = mesh.tetrahedronCount() > 0;
        int[] all = IntStream.range(
                        0, solid ? mesh.tetrahedronCount() : mesh.surface().cellCount())
                .toArray();
        var whole = new StoredMesh.Part(solid ? StoredMesh.Kind.TETRAHEDRA : StoredMesh.Kind.CELLS, all);
        if (all.length > 0 && !parts.containsValue(whole)) {
            parts.put(names.unique("all"), whole);
        }
        if (!solid && parts.values().stream().noneMatch(part -> part.kind() == StoredMesh.Kind.EDGES)) {
            List<int[]> edges = new Handles(mesh.surface(), Skin.ofCells(mesh.surface(), all)).edges();
            for (int k = 0; edges.size() <= MOST_EDGES && k < edges.size(); k++) {
                parts.put(names.unique("edge" + (k + 1)), new StoredMesh.Part(StoredMesh.Kind.EDGES, edges.get(k)));
            }
        }
        return mesh.withParts(parts);
    }

    /** The stretches between corners, and then the loops that have none. */
    private List<int[]> edges() {
        List<int[]> edges = new ArrayList<>();
        Set<Long> walked = new HashSet<>();
        Stream.concat(neighbours.keySet().stream().filter(this::isCorner), neighbours.keySet().stream())
                .forEach(start -> around(start).stream()
                        .map(next -> walk(start, next, walked))
                        .filter(ends -> ends.length > 0)
                        .forEach(edges::add));
        return edges;
    }

    private int[] walk(int start, int second, Set<Long> walked) {
        IntStream.Builder ends = IntStream.builder();
        int from = start;
        int to = second;
        while (walked.add(Mesh.edgeKey(from, to))) {
            ends.add(from).add(to);
            if (isCorner(to)) {
                break;
            }
            int next = around(to).get(0) + around(to).get(1) - from;
            from = to;
            to = next;
        }
        return ends.build().toArray();
    }

    private boolean isCorner(int node) {
        List<Integer> around = around(node);
        Vec3 here = surface.node(node);
        return around.size() != 2
                || here.minus(surface.node(around.get(0)))
                                .unit()
                                .dot(surface.node(around.get(1)).minus(here).unit())
                        < STRAIGHT_ON;
    }

    private List<Integer> around(int node) {
        return Objects.requireNonNull(neighbours.get(node));
    }
}
