package dev.brink.mesh.plane;

import dev.brink.numeric.Vec3;
import java.util.List;

/**
 * A named polygon, polyline or point in the xy plane.
 *
 * @param size the longest edge that a triangle in it or on it should have; infinite for no wish of its own
 */
public record Feature(String name, List<Vec3> points, double size) {
    public Feature {
        points = List.copyOf(points);
        if (points.isEmpty() || !(size > 0)) {
            throw new IllegalArgumentException(name + " needs a point, and a size above 0");
        }
    }

    public Feature(String name, List<Vec3> points) {
        this(name, points, Double.POSITIVE_INFINITY);
    }
}
