package dev.brink.structure.system;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The pressure on one side of an edge, less that on the other. The skew part of the load stiffness comes from these
 * alone, so a closed or held surface under an even pressure has none.
 */
record RimPressure(int from, int to, double value) {
    static List<RimPressure> of(List<Pressure> pressures) {
        Map<Long, RimPressure> edges = new LinkedHashMap<>();
        for (Pressure pressure : pressures) {
            int[] nodes = pressure.nodes();
            for (int i = 0; i < nodes.length; i++) {
                RimPressure edge = new RimPressure(nodes[i], nodes[(i + 1) % nodes.length], pressure.value());
                edges.merge(Mesh.edgeKey(edge.from, edge.to), edge, RimPressure::plus);
            }
        }
        return edges.values().stream().filter(edge -> edge.value != 0).toList();
    }

    private RimPressure plus(RimPressure other) {
        return new RimPressure(from, to, value + (other.from == from ? other.value : -other.value));
    }

    /** Adds −½ p ∫ NᵢNⱼ spin(dx), times a factor. */
    void addStiffness(List<Vec3> points, Configuration configuration, double factor, SkewStiffness skew) {
        Vec3 edge = points.get(to)
                .minus(points.get(from))
                .plus(configuration.shift(to).minus(configuration.shift(from)));
        Vec3 across = edge.times(-factor * value / 12);
        skew.add(FREEDOMS * from, FREEDOMS * from, across.times(2));
        skew.add(FREEDOMS * from, FREEDOMS * to, across);
        skew.add(FREEDOMS * to, FREEDOMS * from, across);
        skew.add(FREEDOMS * to, FREEDOMS * to, across.times(2));
    }
}
