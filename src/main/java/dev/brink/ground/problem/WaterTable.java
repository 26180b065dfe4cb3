package dev.brink.ground.problem;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A phreatic line, or the surface of a pond. It is level beyond its ends.
 *
 * @param points from left to right; two on one vertical make a step
 * @param correction 0 takes the head as the depth below the line, and 1 as that of flow along it, which is cos² θ of
 *     the depth where it slopes at θ. Li 2014, (7.7), takes a half.
 */
public record WaterTable(List<Vec3> points, double unitWeight, double correction) {
    public WaterTable {
        points = List.copyOf(points);
        if (points.isEmpty() || IntStream.range(1, points.size()).anyMatch(doublesBack(points))) {
            throw new IllegalArgumentException("a water table must run from left to right");
        }
    }

    public double level(double x) {
        int next = firstBeyond(x);
        return point(next - 1).y() + slope(next) * (x - point(next - 1).x());
    }

    /** Linear but for its kinks, which lie on the line and on the verticals through its points. */
    public double pressure(Vec3 at) {
        double slope = slope(firstBeyond(at.x()));
        double head = Math.max(0, depth(at));
        return unitWeight * head * (1 - correction * slope * slope / (1 + slope * slope));
    }

    public boolean covers(Vec3 point) {
        return depth(point) > 0;
    }

    /** The line from before a box to past it, by its ends and its bends. */
    public List<Vec3> across(Box box) {
        double margin = box.diagonal() / 100;
        List<Vec3> all = new ArrayList<>(points);
        all.add(0, new Vec3(Math.min(box.min().x(), point(0).x()) - margin, point(0).y(), 0));
        Vec3 last = point(points.size());
        all.add(new Vec3(Math.max(box.max().x(), last.x()) + margin, last.y(), 0));
        for (int i = all.size() - 2; i > 0; i--) {
            Vec3 in = all.get(i).minus(all.get(i - 1));
            Vec3 out = all.get(i + 1).minus(all.get(i));
            if (in.cross(out).norm() <= 1e-12 * in.norm() * out.norm()) {
                all.remove(i);
            }
        }
        return all;
    }

    /** The ends of a straight line and, in order between them, the points where its pressure has a kink. */
    public List<Vec3> stops(Vec3 from, Vec3 to) {
        DoubleStream bends = points.stream().mapToDouble(point -> (point.x() - from.x()) / (to.x() - from.x()));
        double[] shares = DoubleStream.concat(DoubleStream.of(0, 1), bends.filter(share -> share > 0 && share < 1))
                .sorted()
                .toArray();
        List<Vec3> stops = new ArrayList<>(List.of(from));
        for (int i = 1; i < shares.length; i++) {
            Vec3 start = from.towards(to, shares[i - 1]);
            Vec3 end = from.towards(to, shares[i]);
            // Just inside the piece, which may end on a step.
            double first = depth(start.towards(end, 1e-9));
            double last = depth(end.towards(start, 1e-9));
            if (first * last < 0) {
                stops.add(start.towards(end, first / (first - last)));
            }
            stops.add(end);
        }
        return stops;
    }

    private double depth(Vec3 point) {
        return level(point.x()) - point.y();
    }

    private int firstBeyond(double x) {
        int next = 0;
        while (next < points.size() && points.get(next).x() <= x) {
            next++;
        }
        return next;
    }

    private double slope(int next) {
        Vec3 along = point(next).minus(point(next - 1));
        return along.x() == 0 ? 0 : along.y() / along.x();
    }

    private Vec3 point(int index) {
        return points.get(Math.max(0, Math.min(points.size() - 1, index)));
    }

    private static IntPredicate doublesBack(List<Vec3> points) {
        return i -> points.get(i).x() < points.get(i - 1).x();
    }
}
