package dev.brink.mesh.patch;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parts a mesh along some of its edges, by giving the cells on either side nodes of their own. */
public final class Slits {
    private final PatchMesh whole;
    private final Set<Long> cut = new HashSet<>();
    private final List<Vec3> nodes;
    private final List<int[]> cells;
    private final BitSet doubled = new BitSet();

    /** An edge as a cell runs along it. */
    private record Arrow(int from, int to) {}

    private Slits(PatchMesh whole, Group slits) {
        this.whole = whole;
        nodes = new ArrayList<>(whole.nodes());
        cells = whole.cells().stream().map(int[]::clone).toList();
        arrows(slits).forEach(arrow -> cut.add(Mesh.edgeKey(arrow.from(), arrow.to())));
        Map<Integer, List<Integer>> around = new TreeMap<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int node : cells.get(cell)) {
                if (Arrays.binarySearch(slits.nodes(), node) >= 0) {
                    around.computeIfAbsent(node, none -> new ArrayList<>()).add(cell);
                }
            }
        }
        around.forEach(this::part);
    }

    /**
     * The mesh with the slits open. Where a slit ends inside the surface, its tip stays joined.
     *
     * @throws MeshingException when a named point is on a slit, where it could mean either side
     */
    public static PatchMesh open(PatchMesh whole, Group slits) {
        Slits parted = new Slits(whole, slits);
        new TreeMap<>(whole.points()).forEach((name, point) -> {
            if (parted.doubled.get(point.nodes()[0])) {
                throw new MeshingException(
                        MeshingException.Subject.POINT,
                        name,
                        "is on a slit, so it could mean either side; use a patch's edge or corner instead");
            }
        });
        Map<String, PatchMesh.Parts> patches = new HashMap<>();
        whole.patches().forEach((name, parts) -> patches.put(name, parted.follow(parts)));
        return new PatchMesh(parted.nodes, parted.cells, whole.cellAxes(), patches, whole.points(), whole.warnings());
    }

    /** Each fan of cells that still hangs together about a node, but for the first, gets a copy of it. */
    private void part(int node, List<Integer> around) {
        Partition<Integer> fans = new Partition<>();
        Map<Integer, Integer> cellAlong = new HashMap<>();
        for (int cell : around) {
            arrows(whole.cells().get(cell))
                    .filter(arrow -> arrow.from() == node || arrow.to() == node)
                    .filter(arrow -> !isCut(arrow))
                    .map(arrow -> arrow.from() + arrow.to() - node)
                    .forEach(neighbour -> fans.join(cellAlong.computeIfAbsent(neighbour, first -> cell), cell));
        }
        fans.sets(around).stream().skip(1).forEach(fan -> {
            doubled.set(node);
            for (int cell : fan) {
                int[] corners = cells.get(cell);
                Arrays.setAll(corners, k -> corners[k] == node ? nodes.size() : corners[k]);
            }
            nodes.add(nodes.get(node));
        });
    }

    /** A patch's edges run the way that its cells do, which tells the two sides of a slit apart. */
    private PatchMesh.Parts follow(PatchMesh.Parts parts) {
        Map<Arrow, Arrow> moved = new HashMap<>();
        Map<Integer, Integer> anyCopy = new HashMap<>();
        for (int cell : parts.face().cells()) {
            List<Arrow> before = arrows(whole.cells().get(cell)).toList();
            List<Arrow> after = arrows(cells.get(cell)).toList();
            for (int k = 0; k < before.size(); k++) {
                moved.put(before.get(k), after.get(k));
                anyCopy.putIfAbsent(before.get(k).from(), after.get(k).from());
            }
        }
        UnaryOperator<Arrow> move = arrow -> Objects.requireNonNull(moved.get(arrow));
        List<Group> corners = new ArrayList<>();
        for (int k = 0; k < parts.corners().size(); k++) {
            Group leaving = parts.edges().get(k);
            corners.add(Group.ofNodes(Arrays.stream(parts.corners().get(k).nodes())
                    .map(node -> arrows(leaving)
                            .filter(arrow -> arrow.from() == node)
                            .map(arrow -> move.apply(arrow).from())
                            .findFirst()
                            .orElse(anyCopy.getOrDefault(node, node)))
                    .toArray()));
        }
        List<Group> edges = IntStream.range(0, parts.edges().size())
                .mapToObj(k -> parts.edges().get(k).edges().length == 0
                                && parts.edges().get(k).nodes().length == 1
                        ? corners.get(k)
                        : group(arrows(parts.edges().get(k)).map(move)))
                .toList();
        Stream<Arrow> opened = parts.edges().stream().flatMap(Slits::arrows).filter(this::isCut);
        Group boundary =
                group(Stream.concat(arrows(parts.boundary()), opened).distinct().map(move));
        return new PatchMesh.Parts(Group.ofCells(parts.face().cells(), cells), boundary, edges, corners);
    }

    private boolean isCut(Arrow arrow) {
        return cut.contains(Mesh.edgeKey(arrow.from(), arrow.to()));
    }

    private static Stream<Arrow> arrows(int[] cell) {
        return IntStream.range(0, cell.length).mapToObj(k -> new Arrow(cell[k], cell[(k + 1) % cell.length]));
    }

    private static Stream<Arrow> arrows(Group group) {
        int[] ends = group.edges();
        return IntStream.range(0, ends.length / 2).mapToObj(e -> new Arrow(ends[2 * e], ends[2 * e + 1]));
    }

    private static Group group(Stream<Arrow> arrows) {
        return Group.ofEdges(arrows.flatMapToInt(arrow -> IntStream.of(arrow.from(), arrow.to()))
                .toArray());
    }
}
