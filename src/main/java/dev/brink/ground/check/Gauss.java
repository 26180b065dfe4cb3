package dev.brink.ground.check;

import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Idealisation;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A point of a rule of integration, with its barycentric coordinates in a cell.
 *
 * @param weight the area that it stands for
 */
public record Gauss(Vec3 at, double[] coordinates, double weight) {
    private static final GaussIntegrator FOUR = new GaussIntegratorFactory().legendre(4, 0, 1);
    private static final GaussIntegrator EIGHT = new GaussIntegratorFactory().legendre(8, 0, 1);

    /** Points on the surface that an edge stands for, which are exact up to the seventh degree. */
    public static List<Gauss> along(Edge edge, Idealisation idealisation) {
        return along(edge, FOUR, idealisation);
    }

    /** Points on the line alone. The stresses of round ground are polynomials over the radius, and need more. */
    public static List<Gauss> forStresses(Edge edge, Idealisation idealisation) {
        return along(edge, idealisation.isRound() ? EIGHT : FOUR, Idealisation.PLANE_STRAIN);
    }

    private static List<Gauss> along(Edge edge, GaussIntegrator rule, Idealisation idealisation) {
        List<Gauss> points = new ArrayList<>();
        for (int k = 0; k < rule.getNumberOfPoints(); k++) {
            Vec3 at = edge.from().towards(edge.to(), rule.getPoint(k));
            points.add(new Gauss(
                    at,
                    edge.coordinates(rule.getPoint(k)),
                    rule.getWeight(k) * edge.length() * idealisation.breadth(at)));
        }
        return points;
    }

    /** Radon's seven points in a triangle, which are exact up to the fifth degree. */
    public static List<Gauss> within(Vec3[] corners) {
        double area = area(corners[0], corners[1], corners[2]);
        List<Gauss> points = new ArrayList<>();
        points.add(new Gauss(Vec3.mean(corners), new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3}, 9.0 / 40 * area));
        for (int sign = -1; sign <= 1; sign += 2) {
            double even = (6 + sign * Math.sqrt(15)) / 21;
            for (Vec3 corner : corners) {
                points.add(of(
                        corner.towards(Vec3.mean(corners), 3 * even),
                        corners,
                        (155 + sign * Math.sqrt(15)) / 1200 * area));
            }
        }
        return points;
    }

    /**
     * Points for a polynomial over x. The triangle is cut into upright strips across which x at most doubles, so that
     * 1/x is as good as a polynomial. A strip that starts on the axis stays whole: there the polynomial must vanish.
     */
    public static List<Gauss> overRadius(Vec3[] corners) {
        Vec3[] byRadius = corners.clone();
        Arrays.sort(byRadius, Comparator.comparingDouble(Vec3::x));
        List<Gauss> points = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            double last = byRadius[side + 1].x();
            for (double from = byRadius[side].x(); from < last; ) {
                double to = from == 0 ? last : Math.min(last, 2 * from);
                for (int i = 0; i < EIGHT.getNumberOfPoints(); i++) {
                    double x = from + (to - from) * EIGHT.getPoint(i);
                    Vec3 one = crossing(byRadius[0], byRadius[2], x);
                    Vec3 other = crossing(byRadius[side], byRadius[side + 1], x);
                    double weight = EIGHT.getWeight(i) * (to - from) * Math.abs(one.y() - other.y()) / x;
                    for (int j = 0; j < FOUR.getNumberOfPoints(); j++) {
                        points.add(of(one.towards(other, FOUR.getPoint(j)), corners, weight * FOUR.getWeight(j)));
                    }
                }
                from = to;
            }
        }
        return points;
    }

    private static Vec3 crossing(Vec3 a, Vec3 b, double x) {
        return a.towards(b, (x - a.x()) / (b.x() - a.x()));
    }

    private static Gauss of(Vec3 at, Vec3[] corners, double weight) {
        double[] coordinates = new double[3];
        Arrays.setAll(
                coordinates,
                i -> area(at, corners[(i + 1) % 3], corners[(i + 2) % 3]) / area(corners[0], corners[1], corners[2]));
        return new Gauss(at, coordinates, weight);
    }

    private static double area(Vec3 a, Vec3 b, Vec3 c) {
        return b.minus(a).cross(c.minus(a)).z() / 2;
    }
}
