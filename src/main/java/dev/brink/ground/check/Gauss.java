package dev.brink.ground.check;

import dev.brink.ground.problem.Edge;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;

/** A point of Gauss's rule along an edge, with its barycentric coordinates in the edge's cell. */
record Gauss(Vec3 at, double[] coordinates, double weight) {
    /** Three points, which are exact up to the fifth degree. */
    static List<Gauss> along(Edge edge) {
        List<Gauss> points = new ArrayList<>();
        for (int k = -1; k <= 1; k++) {
            double along = 0.5 + k * Math.sqrt(0.15);
            double[] coordinates = new double[3];
            coordinates[edge.side()] = 1 - along;
            coordinates[(edge.side() + 1) % 3] = along;
            points.add(new Gauss(
                    edge.from().towards(edge.to(), along), coordinates, (k == 0 ? 8 : 5) * edge.length() / 18));
        }
        return points;
    }
}
