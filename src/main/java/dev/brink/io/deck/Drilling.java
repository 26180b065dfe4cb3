package dev.brink.io.deck;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/**
 * Finds the held rotations that are about the normal of a curved shell. CalculiX has no such freedom. It projects the axis
 * on the surface instead, and so clamps a line of symmetry: the Scordelis-Lo roof comes out ten times too stiff.
 */
final class Drilling {
    /** The normal at the edge of a mesh is off by half the turn of an element. */
    private static final double NEARLY = Math.cos(Math.toRadians(10));

    /** Where cells differ by more, CalculiX joins them by a knot, which has all three rotations. */
    private static final double SMOOTH = Math.cos(Math.toRadians(20));

    private static final double EXACTLY = 1 - 1e-12;

    private final Map<Integer, List<Vec3>> normals = new HashMap<>();

    Drilling(Mesh mesh) {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3 normal = mesh.areaVector(cell).unit();
            for (int node : mesh.cell(cell)) {
                normals.computeIfAbsent(node, key -> new ArrayList<>()).add(normal);
            }
        }
    }

    /** Of the axes about which a node is held, the one to leave free. CalculiX itself skips one that is the normal. */
    OptionalInt among(int node, IntPredicate held) {
        List<Vec3> around = normals.getOrDefault(node, List.of());
        if (around.isEmpty() || around.stream().anyMatch(normal -> normal.dot(around.get(0)) < SMOOTH)) {
            return OptionalInt.empty();
        }
        Vec3 normal = around.stream().reduce(Vec3.ZERO, Vec3::plus).unit();
        double squares = 0;
        double largest = 0;
        int nearest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double share = held.test(axis) ? Math.abs(normal.get(axis)) : 0;
            squares += share * share;
            if (share > largest) {
                largest = share;
                nearest = axis;
            }
        }
        return Math.sqrt(squares) > NEARLY && largest < EXACTLY ? OptionalInt.of(nearest) : OptionalInt.empty();
    }
}
