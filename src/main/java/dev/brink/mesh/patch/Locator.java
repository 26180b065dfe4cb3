package dev.brink.mesh.patch;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the point of a surface or a curve that is nearest to another: Gauss-Newton from the nearest few seeds. */
final class Locator {
    private static final double TURN_PER_SEED = Math.PI / 12;
    private static final int MOST_SEEDS = 96;
    private static final int TRIES = 3;
    private static final int ITERATIONS = 40;

    private final Surface surface;
    private final double precision;
    private final List<Foot> seeds = new ArrayList<>();
    private final Box bounds;

    /** The nearest point, with its parameters and its distance. On a curve the parameter is u. */
    record Foot(double u, double v, Vec3 point, double distance) {}

    private Locator(Surface surface, int alongU, int alongV, double tolerance) {
        this.surface = surface;
        this.precision = 1e-6 * tolerance;
        // Seeds stand at the middles of cells, since a point on a seam or a pole has several parameters.
        for (int i = 0; i < alongU; i++) {
            for (int j = 0; j < alongV; j++) {
                double u = (i + 0.5) / alongU;
                double v = (j + 0.5) / alongV;
                seeds.add(new Foot(u, v, surface.at(u, v), 0));
            }
        }
        this.bounds = bounds(surface, alongU, alongV);
    }

    static Locator onSurface(Surface surface, double tolerance) {
        return new Locator(
                surface, steps(surface, Direction.U, tolerance), steps(surface, Direction.V, tolerance), tolerance);
    }

    static Locator onCurve(Curve curve, double tolerance) {
        return new Locator((u, v) -> curve.at(u), steps(curve.turning()), 1, tolerance);
    }

    /** In how many steps a surface must be crossed for each to be nearly straight. */
    static int steps(Surface surface, Direction direction, double tolerance) {
        return steps(direction.greatest(surface, tolerance, Curve::turning));
    }

    static int steps(double turning) {
        return (int) Math.min(MOST_SEEDS, 1 + Math.ceil(turning / TURN_PER_SEED - 0.01));
    }

    /** A box around the cells' corners, widened by as much as the surface bulges between them. */
    private static Box bounds(Surface surface, int alongU, int alongV) {
        List<Vec3> points = new ArrayList<>();
        double bulge = 0;
        for (double i = 0; i < alongU; i++) {
            for (double j = 0; j < alongV; j++) {
                Surface cell = surface.window(i / alongU, (i + 1) / alongU, j / alongV, (j + 1) / alongV);
                Vec3[] corners = {cell.at(0, 0), cell.at(1, 0), cell.at(1, 1), cell.at(0, 1)};
                bulge = Math.max(bulge, cell.at(0.5, 0.5).distanceTo(Vec3.mean(corners)));
                Collections.addAll(points, corners);
            }
        }
        Box box = Box.around(points);
        Vec3 margin = new Vec3(bulge, bulge, bulge).times(2);
        return new Box(box.min().minus(margin), box.max().plus(margin));
    }

    /** Whether the two may come within a distance of each other. */
    boolean mayReach(Locator other, double distance) {
        return IntStream.range(0, 3)
                .allMatch(i -> bounds.min().get(i) <= other.bounds.max().get(i) + distance
                        && other.bounds.min().get(i) <= bounds.max().get(i) + distance);
    }

    /** The nearest point, if it is within a distance. */
    Optional<Foot> within(Vec3 target, double distance) {
        return bounds.contains(target, distance)
                ? Optional.of(nearest(target)).filter(foot -> foot.distance() <= distance)
                : Optional.empty();
    }

    Foot nearest(Vec3 target) {
        double[] distances = new double[seeds.size()];
        Arrays.setAll(distances, k -> seeds.get(k).point().distanceTo(target));
        Foot best = descend(takeNearestSeed(distances), target);
        for (int tried = 1; tried < Math.min(TRIES, seeds.size()) && best.distance() > 1e3 * precision; tried++) {
            Foot other = descend(takeNearestSeed(distances), target);
            best = other.distance() < best.distance() ? other : best;
        }
        return best;
    }

    private Foot takeNearestSeed(double[] distances) {
        int nearest = 0;
        for (int k = 1; k < distances.length; k++) {
            nearest = distances[k] < distances[nearest] ? k : nearest;
        }
        distances[nearest] = Double.POSITIVE_INFINITY;
        return seeds.get(nearest);
    }

    private Foot descend(Foot seed, Vec3 target) {
        Foot foot = foot(seed.u(), seed.v(), target);
        for (int iteration = 0; iteration < ITERATIONS && foot.distance() > 0; iteration++) {
            Foot next = improve(foot, target);
            if (foot.distance() - next.distance() <= precision) {
                return next;
            }
            foot = next;
        }
        return foot;
    }

    /** A step in both parameters; where a border or a pole is in the way, the best of that and a step in each. */
    private Foot improve(Foot foot, Vec3 target) {
        Vec3 a = surface.alongU(foot.u(), foot.v());
        Vec3 b = surface.alongV(foot.u(), foot.v());
        Vec3 gap = target.minus(foot.point());
        Vec3 normal = a.cross(b);
        double du = gap.cross(b).dot(normal) / normal.dot(normal);
        double dv = a.cross(gap).dot(normal) / normal.dot(normal);
        Foot best = step(foot, du, dv, target);
        if (best.distance() < foot.distance() && isInside(foot.u() + du) && isInside(foot.v() + dv)) {
            return best;
        }
        Foot inU = step(foot, gap.dot(a) / a.dot(a), 0, target);
        Foot inV = step(foot, 0, gap.dot(b) / b.dot(b), target);
        best = inU.distance() < best.distance() ? inU : best;
        return inV.distance() < best.distance() ? inV : best;
    }

    /** The step, shortened until it brings the point nearer. */
    private Foot step(Foot foot, double du, double dv, Vec3 target) {
        if (!Double.isFinite(du + dv)) {
            return foot;
        }
        for (double share = 1 / Math.max(1, Math.max(Math.abs(du), Math.abs(dv))), tries = 0; tries < 6; tries++) {
            Foot next = foot(foot.u() + share * du, foot.v() + share * dv, target);
            if (next.distance() <= foot.distance()) {
                return next;
            }
            share /= 3;
        }
        return foot;
    }

    private static boolean isInside(double parameter) {
        return parameter >= 0 && parameter <= 1;
    }

    private Foot foot(double freeU, double freeV, Vec3 target) {
        double u = Math.max(0, Math.min(1, freeU));
        double v = Math.max(0, Math.min(1, freeV));
        Vec3 point = surface.at(u, v);
        return new Foot(u, v, point, point.distanceTo(target));
    }
}
