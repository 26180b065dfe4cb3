package dev.brink.analysis.ground;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** The weight of the column of soil above a point. */
final class Overburden {
    /** A line below which the unit weight is greater than above by {@code gain}, running from left to right. */
    private record Roof(Vec3 left, Vec3 right, double gain) {}

    private final Collection<Roof> roofs;

    Overburden(Mesh mesh, IntToDoubleFunction unitWeightOfCell) {
        Map<Long, Roof> found = new LinkedHashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double weight = unitWeightOfCell.applyAsDouble(cell);
            for (int side = 0; side < 3; side++) {
                int from = mesh.corner(cell, side);
                int to = mesh.corner(cell, (side + 1) % 3);
                Vec3 a = mesh.node(from);
                Vec3 b = mesh.node(to);
                found.merge(
                        Mesh.edgeKey(from, to),
                        a.x() > b.x() ? new Roof(b, a, weight) : new Roof(a, b, -weight),
                        (one, other) -> new Roof(one.left, one.right, one.gain + other.gain));
            }
        }
        found.values().removeIf(roof -> roof.gain == 0);
        roofs = found.values();
    }

    double at(Vec3 point) {
        double sum = 0;
        for (Roof roof : roofs) {
            if (roof.left.x() <= point.x() && point.x() < roof.right.x()) {
                double share = (point.x() - roof.left.x()) / (roof.right.x() - roof.left.x());
                sum += roof.gain
                        * Math.max(0, roof.left.towards(roof.right, share).y() - point.y());
            }
        }
        return sum;
    }
}
