package dev.brink.mesh.plane;

import dev.brink.numeric.Vec3;
import java.util.List;

/** The longest edge that a triangle should have, from place to place. */
final class Sizing {
    /** How fast the size grows with the distance from a line that has its own. */
    private static final double GROWTH = 0.5;

    private final Domain domain;
    private final List<Feature> sizedLines;
    private final List<Feature> sizedHoles;
    private final double largest;

    Sizing(Domain domain, double largest) {
        this.domain = domain;
        this.largest = largest;
        sizedLines = sized(domain.lines());
        sizedHoles = sized(domain.holes());
    }

    double in(int region, Vec3 point) {
        double own = domain.regions().get(region).size();
        return Math.min(Double.isFinite(own) ? own : largest, nearLines(point));
    }

    private double nearLines(Vec3 point) {
        double size = Double.POSITIVE_INFINITY;
        for (Feature line : sizedLines) {
            size = Math.min(size, line.size() + GROWTH * distance(point, line.points(), false));
        }
        for (Feature hole : sizedHoles) {
            size = Math.min(size, hole.size() + GROWTH * distance(point, hole.points(), true));
        }
        return size;
    }

    private static double distance(Vec3 point, List<Vec3> path, boolean closed) {
        double least = Double.POSITIVE_INFINITY;
        Vec3 previous = path.get(closed ? path.size() - 1 : 0);
        for (Vec3 next : path) {
            least = Math.min(least, Planar.distanceToSegment(point, previous, next));
            previous = next;
        }
        return least;
    }

    private static List<Feature> sized(List<Feature> features) {
        return features.stream()
                .filter(feature -> Double.isFinite(feature.size()))
                .toList();
    }
}
