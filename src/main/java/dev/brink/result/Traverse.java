package dev.brink.result;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * A field's values along a line through its undeformed mesh. They are taken cell by cell, so a jump between cells shows.
 *
 * @param stretches the unbroken parts of the line; a hole, or a second sheet of a shell, starts another
 */
public record Traverse(List<List<Station>> stretches) {
    private static final double TOUCHING = 1e-9;

    /** One point of the line. */
    public record Station(double distance, Vec3 place, double value) {
        Station towards(Station other, double share) {
            return new Station(
                    distance + share * (other.distance - distance),
                    place.towards(other.place, share),
                    value + share * (other.value - value));
        }
    }

    private record Piece(Station start, Station end) {}

    /** The axis along which most of a mesh is seen: 0, 1 or 2. */
    public static int facing(Mesh mesh) {
        double[] seen = new double[3];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3 area = mesh.areaVector(cell);
            Arrays.setAll(seen, axis -> seen[axis] + Math.abs(area.get(axis)));
        }
        return seen[2] >= Math.max(seen[0], seen[1]) ? 2 : seen[1] >= seen[0] ? 1 : 0;
    }

    /** Where the mesh lies in front of a straight line or behind it, as seen along an axis. So are distances seen. */
    public static Traverse across(Mesh mesh, Field field, Vec3 from, Vec3 to, int axis) {
        Vec3 chord = to.minus(from).perpendicularTo(Vec3.axis(axis));
        double length = chord.norm();
        double tolerance = TOUCHING * mesh.bounds().diagonal();
        if (length <= tolerance) {
            return new Traverse(List.of());
        }
        Vec3 forward = chord.unit();
        Vec3 sideways = Vec3.axis(axis).cross(forward);
        double[] sides = mesh.nodes().stream()
                .mapToDouble(node -> node.minus(from).dot(sideways))
                .map(side -> Math.abs(side) <= tolerance ? 0 : side)
                .toArray();
        double[] values = field.values();
        Set<Long> edgesOnLine = new HashSet<>();
        List<Piece> pieces = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int[] nodes = mesh.cell(cell);
            int[] onLine = Arrays.stream(nodes).filter(node -> sides[node] == 0).toArray();
            if (onLine.length == 2 && !edgesOnLine.add(Mesh.edgeKey(onLine[0], onLine[1]))) {
                continue;
            }
            List<Station> corners = new ArrayList<>();
            for (int k = 0; k < nodes.length; k++) {
                Vec3 place = mesh.node(nodes[k]);
                corners.add(new Station(place.minus(from).dot(forward), place, values[field.index(mesh, cell, k)]));
            }
            cut(corners, k -> sides[nodes[k]], length, tolerance).ifPresent(pieces::add);
        }
        pieces.sort(Comparator.comparingDouble(piece -> piece.start.distance));
        return new Traverse(chained(pieces, 1000 * tolerance));
    }

    /** Along the edges of a group, by their length, from one of its ends. */
    public static Traverse along(Mesh mesh, Field field, Group line) {
        double[] values = field.values();
        Map<Long, Integer> owners = new HashMap<>();
        List<List<Integer>> walks = walks(line.edges());
        for (int e = 0; e < line.edges().length; e += 2) {
            owners.put(Mesh.edgeKey(line.edges()[e], line.edges()[e + 1]), -1);
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int[] nodes = mesh.cell(cell);
            for (int k = 0; k < nodes.length; k++) {
                owners.replace(Mesh.edgeKey(nodes[k], nodes[(k + 1) % nodes.length]), -1, cell);
            }
        }
        List<Piece> pieces = new ArrayList<>();
        double distance = 0;
        for (List<Integer> walk : walks) {
            for (int k = 1; k < walk.size(); k++) {
                int start = walk.get(k - 1);
                int end = walk.get(k);
                int cell = owners.getOrDefault(Mesh.edgeKey(start, end), -1);
                double reached = distance + mesh.node(start).distanceTo(mesh.node(end));
                if (cell >= 0) {
                    List<Integer> nodes = Arrays.stream(mesh.cell(cell)).boxed().toList();
                    pieces.add(new Piece(
                            new Station(
                                    distance, mesh.node(start), values[field.index(mesh, cell, nodes.indexOf(start))]),
                            new Station(reached, mesh.node(end), values[field.index(mesh, cell, nodes.indexOf(end))])));
                }
                distance = reached;
            }
        }
        return new Traverse(chained(pieces, 0));
    }

    /** The part of a cell that is on the line, between its two ends. */
    private static Optional<Piece> cut(
            List<Station> corners, IntToDoubleFunction side, double length, double tolerance) {
        List<Station> met = new ArrayList<>();
        for (int k = 0; k < corners.size(); k++) {
            int next = (k + 1) % corners.size();
            double here = side.applyAsDouble(k);
            double there = side.applyAsDouble(next);
            if (here == 0) {
                met.add(corners.get(k));
            } else if (here * there < 0) {
                met.add(corners.get(k).towards(corners.get(next), here / (here - there)));
            }
        }
        if (met.size() < 2) {
            return Optional.empty();
        }
        met.sort(Comparator.comparingDouble(Station::distance));
        Station first = met.get(0);
        Station last = met.get(met.size() - 1);
        double start = Math.max(0, first.distance);
        double end = Math.min(length, last.distance);
        double span = last.distance - first.distance;
        return end - start <= tolerance
                ? Optional.empty()
                : Optional.of(new Piece(
                        first.towards(last, (start - first.distance) / span),
                        first.towards(last, (end - first.distance) / span)));
    }

    /** Joins each piece to the stretch that ends where it starts. Where the field is continuous, they share a station. */
    private static List<List<Station>> chained(List<Piece> pieces, double tolerance) {
        List<List<Station>> stretches = new ArrayList<>();
        for (Piece piece : pieces) {
            List<Station> stretch = stretches.stream()
                    .filter(open -> open.get(open.size() - 1).place.distanceTo(piece.start.place) <= tolerance)
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (stretch.isEmpty()) {
                stretches.add(stretch);
            }
            double before = stretch.isEmpty() ? Double.NaN : stretch.get(stretch.size() - 1).value;
            if (!(Math.abs(before - piece.start.value) <= TOUCHING * Math.abs(before))) {
                stretch.add(piece.start);
            }
            stretch.add(piece.end);
        }
        return stretches;
    }

    /** Edges in any order, as runs of nodes. Loose ends are started from before loops are. */
    private static List<List<Integer>> walks(int[] edges) {
        Map<Integer, List<Integer>> neighbours = new LinkedHashMap<>();
        for (int e = 0; e < edges.length; e++) {
            neighbours.computeIfAbsent(edges[e], node -> new ArrayList<>()).add(edges[e ^ 1]);
        }
        List<List<Integer>> walks = new ArrayList<>();
        for (var start : neighbours.entrySet().stream()
                .sorted(Comparator.comparing(node -> node.getValue().size() % 2 == 0))
                .toList()) {
            while (!start.getValue().isEmpty()) {
                List<Integer> walk = new ArrayList<>(List.of(start.getKey()));
                for (List<Integer> onward = start.getValue(); !onward.isEmpty(); ) {
                    Integer next = onward.remove(0);
                    onward = Objects.requireNonNull(neighbours.get(next));
                    onward.remove(walk.get(walk.size() - 1));
                    walk.add(next);
                }
                walks.add(walk);
            }
        }
        return walks;
    }
}
