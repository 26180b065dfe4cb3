package dev.brink.render;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Lines on a surface along which a nodal value is constant. Each is a pair of places in a list. */
public final class Isolines {
    private static final int LEAST_INTERVALS = 12;

    /** A spread below this share of the values is round-off. */
    private static final double NOISE = 1e-9;

    private Isolines() {}

    /** A round interval that gives 12 to 30 lines across the finite values; 0 where they are all alike. */
    public static double interval(double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double spread = range.getMax() - range.getMin();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        return spread > NOISE * size ? Axis.roundDown(spread / LEAST_INTERVALS) : 0;
    }

    /** Adds the lines across a convex polygon at every multiple of an interval. */
    static void every(double interval, Vec3[] corners, double[] values, List<Vec3> ends) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        if (interval > 0 && Double.isFinite(range.getSum())) {
            for (long i = (long) Math.ceil(range.getMin() / interval); i * interval <= range.getMax(); i++) {
                at(i * interval, corners, values, ends);
            }
        }
    }

    /** Adds the line across a convex polygon at one level, if it has one. */
    static void at(double level, Vec3[] corners, double[] values, List<Vec3> ends) {
        for (int i = 0; i < corners.length; i++) {
            int next = (i + 1) % corners.length;
            if ((values[i] > level) != (values[next] > level)) {
                ends.add(crossing(level, corners, values, i, next));
            }
        }
    }

    /** The part of a convex polygon where the value is positive. */
    static Vec3[] positivePart(Vec3[] corners, double[] values) {
        List<Vec3> part = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            int next = (i + 1) % corners.length;
            if (values[i] > 0) {
                part.add(corners[i]);
            }
            if ((values[i] > 0) != (values[next] > 0)) {
                part.add(crossing(0, corners, values, i, next));
            }
        }
        return part.toArray(Vec3[]::new);
    }

    private static Vec3 crossing(double level, Vec3[] corners, double[] values, int from, int to) {
        return corners[from].towards(corners[to], (level - values[from]) / (values[to] - values[from]));
    }
}
