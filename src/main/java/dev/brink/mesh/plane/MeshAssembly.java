package dev.brink.mesh.plane;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a triangulation into a mesh with a group for each feature, leaving out the nodes that no cell has. */
final class MeshAssembly {
    private final Network network;
    private final Triangulation triangulation;
    private final List<Cell> cells;
    private final int[] numbers;
    private final List<Vec3> nodes = new ArrayList<>();
    private final List<int[]> corners = new ArrayList<>();
    private final Map<String, Group> groups = new LinkedHashMap<>();

    MeshAssembly(Domain domain, Network network, Triangulation triangulation) {
        this.network = network;
        this.triangulation = triangulation;
        cells = triangulation.cells();
        numbers = new int[triangulation.nodes().size()];
        Arrays.fill(numbers, -1);
        cells.forEach(cell -> corners.add(new int[] {number(cell.a()), number(cell.b()), number(cell.c())}));
        for (int region = 0; region < domain.regions().size(); region++) {
            addRegion(domain.regions().get(region), region);
        }
        domain.polygons().forEach(this::addOutline);
        domain.cutOuts().forEach(hole -> groups.put(hole.name(), line(network.edges(hole))));
        domain.lines().forEach(this::addLine);
    }

    Mesh mesh() {
        return new Mesh(nodes, corners, groups);
    }

    /** The mesh's number for a node of the network. */
    int numberOf(int node) {
        return numbers[node];
    }

    private int number(int node) {
        if (numbers[node] < 0) {
            numbers[node] = nodes.size();
            nodes.add(triangulation.node(node));
        }
        return numbers[node];
    }

    private void addRegion(Feature region, int index) {
        int[] members = IntStream.range(0, cells.size())
                .filter(cell -> cells.get(cell).region() == index)
                .toArray();
        groups.put(region.name(), Group.ofCells(members, corners));
    }

    private void addOutline(Feature polygon) {
        List<List<Segment>> edges = network.edges(polygon);
        groups.put(polygon.name() + ".boundary", line(edges));
        for (int k = 0; k < edges.size(); k++) {
            int corner = numbers[network.corners(polygon)[k]];
            groups.put(polygon.name() + ".edge" + (k + 1), line(List.of(edges.get(k))));
            groups.put(polygon.name() + ".corner" + (k + 1), corner < 0 ? Group.ofNodes() : Group.ofNodes(corner));
        }
    }

    private void addLine(Feature line) {
        pieces(network.edges(line))
                .filter(edge -> !triangulation.hasEdge(edge))
                .findFirst()
                .ifPresent(edge -> {
                    Segment whole = network.edges(line).stream()
                            .flatMap(List::stream)
                            .filter(segment -> triangulation.pieces(segment).anyMatch(edge::equals))
                            .findFirst()
                            .orElse(edge);
                    throw new DomainException(
                            line,
                            "it runs outside the regions between " + Planar.format(triangulation.node(whole.from()))
                                    + " and " + Planar.format(triangulation.node(whole.to())));
                });
        int first = numbers[network.corners(line)[0]];
        if (first < 0) {
            throw new DomainException(line, Planar.format(line.points().get(0)) + " lies outside the regions");
        }
        groups.put(line.name(), line(network.edges(line)).union(Group.ofNodes(first)));
    }

    private Group line(List<List<Segment>> edges) {
        Set<Long> seen = new HashSet<>();
        return Group.ofEdges(pieces(edges)
                .filter(edge -> triangulation.hasEdge(edge) && seen.add(edge.key()))
                .flatMapToInt(edge -> IntStream.of(numbers[edge.from()], numbers[edge.to()]))
                .toArray());
    }

    private Stream<Segment> pieces(List<List<Segment>> edges) {
        return edges.stream().flatMap(List::stream).flatMap(triangulation::pieces);
    }
}
