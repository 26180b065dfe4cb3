package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers points, giving the same number to those within a tolerance of each other. */
final class Welder {
    private final double tolerance;
    private final List<Vec3> points = new ArrayList<>();
    private final Map<Bin, List<Integer>> bins = new HashMap<>();

    private record Bin(long x, long y, long z) {}

    Welder(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The number of a point. A point not seen before gets the next one. */
    int number(Vec3 point) {
        Bin low = bin(point, -tolerance);
        Bin high = bin(point, tolerance);
        for (long x = low.x(); x <= high.x(); x++) {
            for (long y = low.y(); y <= high.y(); y++) {
                for (long z = low.z(); z <= high.z(); z++) {
                    for (int known : bins.getOrDefault(new Bin(x, y, z), List.of())) {
                        if (points.get(known).distanceTo(point) <= tolerance) {
                            return known;
                        }
                    }
                }
            }
        }
        bins.computeIfAbsent(bin(point, 0), bin -> new ArrayList<>()).add(points.size());
        points.add(point);
        return points.size() - 1;
    }

    /** The distinct points so far, by number. The list grows with them. */
    List<Vec3> points() {
        return Collections.unmodifiableList(points);
    }

    private Bin bin(Vec3 point, double shift) {
        Vec3 p = point.minus(points.isEmpty() ? point : points.get(0));
        double width = 16 * tolerance;
        return new Bin(
                Math.round((p.x() + shift) / width),
                Math.round((p.y() + shift) / width),
                Math.round((p.z() + shift) / width));
    }
}
