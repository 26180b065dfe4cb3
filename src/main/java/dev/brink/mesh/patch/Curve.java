package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** A curve in space, as t runs from 0 to 1. */
@FunctionalInterface
interface Curve {
    /** A prime, so that the samples of a periodic curve do not all fall in the same phase. */
    int CHORDS = 61;

    Vec3 at(double t);

    default Curve between(double from, double to) {
        return t -> at(Surface.mix(from, to, t));
    }

    default double length() {
        return chords().stream().mapToDouble(Vec3::norm).sum();
    }

    /** The angle through which the tangent turns, in radians. */
    default double turning() {
        List<Vec3> chords = chords();
        double sum = 0;
        for (int k = 1; k < CHORDS; k++) {
            sum += angle(chords.get(k - 1), chords.get(k));
        }
        // Half a chord's worth of turning lies beyond the first and the last chord.
        return sum * CHORDS / (CHORDS - 1);
    }

    static double angle(Vec3 a, Vec3 b) {
        return Math.atan2(a.cross(b).norm(), a.dot(b));
    }

    private List<Vec3> chords() {
        List<Vec3> points = IntStream.rangeClosed(0, CHORDS)
                .mapToObj(k -> at((double) k / CHORDS))
                .toList();
        return IntStream.range(0, CHORDS)
                .mapToObj(k -> points.get(k + 1).minus(points.get(k)))
                .toList();
    }
}
