package dev.brink.mesh.patch;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.Comparator;
import java.util.List;

/**
 * The lengths that follow from the size of the whole geometry, so that nothing depends on its units or position.
 *
 * @param size the greatest distance between two points of the geometry
 */
record Scale(double size) {
    static Scale of(List<Sheet> sheets) {
        List<Vec3> points =
                sheets.stream().flatMap(sheet -> sheet.samples().stream()).toList();
        Vec3 centre = Box.around(points).centre();
        List<Vec3> outermostFirst = points.stream()
                .map(point -> point.minus(centre))
                .sorted(Comparator.comparingDouble(Vec3::norm).reversed())
                .toList();
        double size = 0;
        for (Vec3 a : outermostFirst) {
            for (Vec3 b : outermostFirst) {
                if (a.norm() + b.norm() <= size) {
                    break;
                }
                size = Math.max(size, a.distanceTo(b));
            }
        }
        return new Scale(size);
    }

    /** Points nearer than this are one point. */
    double tolerance() {
        return 1e-6 * size;
    }

    /** A gap narrower than this was probably not meant. */
    double nearMiss() {
        return 1e-3 * size;
    }

    double defaultElement() {
        return size / 16;
    }
}
