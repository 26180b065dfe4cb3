package dev.brink.ground.solid;

import dev.brink.ground.solid.problem.Facet;
import dev.brink.ground.solid.problem.Mass;
import dev.brink.ground.solid.problem.SolidProblem.Hold;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The edges of the boundary along which the stress may jump, so that it needs a fan of faces to turn through. */
public final class Creases {
    /** The faces that any edge has can turn the stress by this much. */
    private static final double SLIGHT = Math.toRadians(10);

    private final TetMesh mesh;

    /** The direction of each crease at a node. */
    private final Map<Integer, List<Vec3>> directions = new HashMap<>();

    /** The two nodes of an edge, and the angle between them as seen along a crease. */
    record Chord(int from, int to, double angle) {}

    public Creases(Mass mass) {
        mesh = mass.mesh();
        Map<Long, Facet> seen = new HashMap<>();
        for (Facet facet : mass.facets()) {
            for (int k = 0; k < 3 && !(facet.beyond() instanceof Facet.Neighbour); k++) {
                int from = mesh.corner(facet.cell(), facet.corners()[k]);
                int to = mesh.corner(facet.cell(), facet.corners()[(k + 1) % 3]);
                Facet other = seen.putIfAbsent(Mesh.edgeKey(from, to), facet);
                Vec3 along = mesh.node(to).minus(mesh.node(from)).unit();
                if (other != null && isCrease(facet, other, along)) {
                    directions.computeIfAbsent(from, node -> new ArrayList<>()).add(along);
                    directions.computeIfAbsent(to, node -> new ArrayList<>()).add(along);
                }
            }
        }
    }

    /** The nodes from which a crease runs along a unit vector, or against it. */
    public IntStream nodesAlong(Vec3 axis) {
        return directions.entrySet().stream()
                .filter(node -> node.getValue().stream()
                        .anyMatch(along -> along.cross(axis).norm() < 1e-6))
                .mapToInt(Map.Entry::getKey)
                .sorted();
    }

    /** Of a cell that touches a crease, the edge that spans the widest angle about it. */
    Optional<Chord> widestChord(int cell) {
        List<Chord> chords = new ArrayList<>();
        int[] nodes = mesh.cell(cell);
        for (int centre : nodes) {
            for (Vec3 axis : directions.getOrDefault(centre, List.of())) {
                int[] off = Arrays.stream(nodes)
                        .filter(node -> !directions.containsKey(node))
                        .toArray();
                for (int i = 0; i < off.length; i++) {
                    for (int j = 0; j < i; j++) {
                        Vec3 a = mesh.node(off[i]).minus(mesh.node(centre)).perpendicularTo(axis);
                        Vec3 b = mesh.node(off[j]).minus(mesh.node(centre)).perpendicularTo(axis);
                        boolean onAxis = Math.min(a.norm(), b.norm()) < 1e-6 * a.distanceTo(b);
                        chords.add(new Chord(
                                off[i],
                                off[j],
                                onAxis ? 0 : Math.atan2(a.cross(b).norm(), a.dot(b))));
                    }
                }
            }
        }
        return chords.stream().max(Comparator.comparingDouble(Chord::angle));
    }

    /** Re-entrant edges, and where the load or the hold changes other than at a square or sharper edge. */
    private static boolean isCrease(Facet one, Facet other, Vec3 along) {
        double turn = Math.atan2(
                one.normal().cross(other.normal()).dot(along), one.normal().dot(other.normal()));
        return turn < -SLIGHT || (turn < Math.PI / 2 - SLIGHT && !isAlike(one.beyond(), other.beyond()));
    }

    private static boolean isAlike(Facet.Beyond a, Facet.Beyond b) {
        if (a instanceof Hold one && b instanceof Hold other) {
            return one.body() == other.body() && one.roughness() == other.roughness();
        }
        return a.equals(b);
    }
}
