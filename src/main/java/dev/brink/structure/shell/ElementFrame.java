package dev.brink.structure.shell;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The axes that turn with an element. They follow its lines: a triangle's sides, or a quadrilateral's diagonals. Their
 * normal is that of the lines, and about it they turn by the mean of the lines' angles, like the bisectors of
 * [Tang2017, 6.3.1]. No corner is preferred.
 *
 * <p>G is the matrix from the corners' displacements to the frame's spin.
 */
final class ElementFrame {
    private static final int[][] SIDES = {{0, 1}, {1, 2}, {2, 0}};
    private static final int[][] DIAGONALS = {{0, 2}, {1, 3}};

    private final Vec3[] corners;
    private final Vec3[] lines;
    private final Vec3 normal;
    private final double twiceArea;
    private final Mat3 axes;

    /** The frame of an undeformed element, with its first axis as near to {@code axis} as its plane allows. */
    ElementFrame(Vec3[] corners, Vec3 axis) {
        this(corners, (lines, normal) -> axis.perpendicularTo(normal).unit());
    }

    private ElementFrame(Vec3[] points, BiFunction<Vec3[], Vec3, Vec3> firstAxis) {
        Vec3 centre = Vec3.mean(points);
        corners = new Vec3[points.length];
        Arrays.setAll(corners, i -> points[i].minus(centre));
        lines = linesOf(corners);
        Vec3 cross = lines[0].cross(lines[1]);
        twiceArea = cross.norm();
        normal = cross.times(1 / twiceArea);
        Vec3 first = firstAxis.apply(lines, normal);
        axes = new Mat3(first, normal.cross(first), normal);
    }

    /** The corners that each line joins. */
    private static int[][] endsOfLines(int corners) {
        return corners == 3 ? SIDES : DIAGONALS;
    }

    private static Vec3[] linesOf(Vec3[] points) {
        int[][] ends = endsOfLines(points.length);
        Vec3[] lines = new Vec3[ends.length];
        Arrays.setAll(lines, k -> points[ends[k][1]].minus(points[ends[k][0]]));
        return lines;
    }

    /** The frame once the corners are at these points. */
    ElementFrame following(Vec3[] points) {
        return new ElementFrame(points, (moved, movedNormal) -> {
            Vec3 first = carriedAxis(0, moved[0], movedNormal);
            Vec3 second = movedNormal.cross(first);
            double angle = 0;
            for (int k = 1; k < moved.length; k++) {
                Vec3 other = carriedAxis(k, moved[k], movedNormal);
                angle += Math.atan2(other.dot(second), other.dot(first)) / moved.length;
            }
            return first.times(Math.cos(angle)).plus(second.times(Math.sin(angle)));
        });
    }

    /** Where the first axis would be if it kept its angle to one line. */
    private Vec3 carriedAxis(int line, Vec3 moved, Vec3 movedNormal) {
        Vec3 local = axes.times(lines[line]);
        return moved.times(local.x())
                .minus(movedNormal.cross(moved).times(local.y()))
                .unit();
    }

    /** The axes, as rows. */
    Mat3 axes() {
        return axes;
    }

    /** A corner, measured from the centre in global axes. */
    Vec3 corner(int index) {
        return corners[index];
    }

    Vec3[] localCorners() {
        return Stream.of(corners).map(axes::times).toArray(Vec3[]::new);
    }

    /** Each corner's block of G. */
    Mat3[] spinBlocks() {
        Vec3[] x = forcesOf(Vec3.X);
        Vec3[] y = forcesOf(Vec3.Y);
        Vec3[] z = forcesOf(Vec3.Z);
        Mat3[] blocks = new Mat3[corners.length];
        for (int i = 0; i < blocks.length; i++) {
            blocks[i] = new Mat3(x[i], y[i], z[i]);
        }
        return blocks;
    }

    /** Gᵀm: the corner forces that do the work of a moment on the frame. */
    private Vec3[] forcesOf(Vec3 moment) {
        Vec3[] pull = new Vec3[lines.length];
        for (int k = 0; k < pull.length; k++) {
            pull[k] = normal.cross(lines[k]).times(moment.dot(normal) * leverage(k));
        }
        pull[0] = pull[0].minus(normal.times(moment.dot(lines[1]) / twiceArea));
        pull[1] = pull[1].plus(normal.times(moment.dot(lines[0]) / twiceArea));
        return atCorners(pull);
    }

    /** The derivative of {@link #forcesOf} as one corner moves in a direction. */
    Vec3[] changeOfForces(Vec3 moment, int corner, Vec3 direction) {
        Vec3[] moves = new Vec3[corners.length];
        Arrays.setAll(moves, i -> i == corner ? direction : Vec3.ZERO);
        Vec3[] change = linesOf(moves);
        Vec3 crossChange =
                change[0].cross(lines[1]).plus(lines[0].cross(change[1])).times(1 / twiceArea);
        Vec3 normalChange = crossChange.perpendicularTo(normal);
        Vec3[] pull = new Vec3[lines.length];
        for (int k = 0; k < pull.length; k++) {
            double stretch = lines[k].dot(change[k]) / lines[k].dot(lines[k]);
            Vec3 scaled = normal.cross(lines[k]).times(moment.dot(normalChange) - 2 * stretch * moment.dot(normal));
            Vec3 turned =
                    normalChange.cross(lines[k]).plus(normal.cross(change[k])).times(moment.dot(normal));
            pull[k] = scaled.plus(turned).times(leverage(k));
        }
        Vec3 tilt = normalChange.minus(normal.times(crossChange.dot(normal)));
        pull[0] = pull[0].minus(normal.times(moment.dot(change[1]))
                .plus(tilt.times(moment.dot(lines[1])))
                .times(1 / twiceArea));
        pull[1] = pull[1].plus(normal.times(moment.dot(change[0]))
                .plus(tilt.times(moment.dot(lines[0])))
                .times(1 / twiceArea));
        return atCorners(pull);
    }

    private double leverage(int line) {
        return 1 / (lines.length * lines[line].dot(lines[line]));
    }

    /** Each line's pull acts on its end, and the opposite on its start. */
    private Vec3[] atCorners(Vec3[] pull) {
        Vec3[] forces = new Vec3[corners.length];
        Arrays.fill(forces, Vec3.ZERO);
        int[][] ends = endsOfLines(corners.length);
        for (int k = 0; k < pull.length; k++) {
            forces[ends[k][0]] = forces[ends[k][0]].minus(pull[k]);
            forces[ends[k][1]] = forces[ends[k][1]].plus(pull[k]);
        }
        return forces;
    }
}
