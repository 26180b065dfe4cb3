package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.result.Overlay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Arrows and principal crosses over a plane section. They stand on a grid of the picture, not on the cells, so they are
 * evenly spread however the mesh is graded and however far the view is zoomed.
 */
public final class Needles {
    static final Needles NONE = new Needles(List.of(), Mirrors.of(List.of()));

    /** Pixels between neighbours, within a factor of √2. */
    private static final double SPACING = 21;

    /** A needle of typical size, and the longest, as shares of the spacing. */
    private static final double TYPICAL = 0.7;

    private static final double LONGEST = 0.95;
    private static final double FEWEST_PIXELS = 2;

    /** A straight line in the picture. It is {@code tensile} if it is the arm of a cross that pulls. */
    public record Stroke(Vec3 from, Vec3 to, boolean tensile) {}

    /** An overlay's values, and the size that is typical of them. */
    record Source(boolean crosses, double[] values, double typical) {
        static Source of(Overlay.Arrows arrows, Mesh mesh) {
            double[] values = arrows.source().get();
            return new Source(
                    false,
                    values,
                    typicalOf(
                            mesh,
                            cell -> Vec3.at(values, 3 * mesh.firstCorner(cell)).norm()));
        }

        static Source of(Overlay.Crosses crosses, Mesh mesh) {
            double[] values = crosses.source().get();
            return new Source(true, values, typicalOf(mesh, cell -> {
                PlaneTensor tensor = PlaneTensor.at(values, 3 * cell);
                return Math.abs(tensor.mean()) + tensor.radius();
            }));
        }

        /** A mean weighted by the size itself, so that still ground does not count. */
        private static double typicalOf(Mesh mesh, IntToDoubleFunction size) {
            double first = 0;
            double second = 0;
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                double here = size.applyAsDouble(cell);
                double weight = mesh.areaVector(cell).norm() * here;
                first += weight;
                second += weight * here;
            }
            return second / first;
        }
    }

    private final List<Source> sources;
    private final Mirrors mirrors;

    Needles(List<Source> sources, Mirrors mirrors) {
        this.sources = sources;
        this.mirrors = mirrors;
    }

    /** What is to be drawn in one view of the scenery that they belong to. */
    public List<Stroke> strokes(Scenery scenery, Projection view) {
        List<Stroke> strokes = new ArrayList<>();
        if (sources.isEmpty()) {
            return strokes;
        }
        // A power of two, so that needles keep their places in the model while the view is panned or zoomed a little.
        double step = Math.scalb(
                1.0, Math.getExponent(Math.sqrt(2) * SPACING * view.camera().pixel()));
        double pixels = step / view.camera().pixel();
        for (int kind = 0; kind < sources.size(); kind++) {
            Source source = sources.get(kind);
            // The second kind stands between the first.
            for (GridPoints.Hit hit : GridPoints.on(scenery, view, step, kind == 0 ? 0.5 : 0)) {
                Vec3 at = view.project(hit.point());
                UnaryOperator<Vec3> seen = direction ->
                        view.turn(mirrors.direction(hit.copy(), direction)).times(pixels);
                if (source.crosses()) {
                    PlaneTensor tensor = PlaneTensor.at(source.values(), 3 * hit.cell());
                    addCross(strokes, at, tensor.times(TYPICAL / source.typical()), seen);
                } else {
                    Vec3 vector =
                            hit.interpolate(scenery.mesh(), source.values()).times(TYPICAL / source.typical());
                    addArrow(strokes, at, seen.apply(vector.times(Math.min(1, LONGEST / vector.norm()))));
                }
            }
        }
        return strokes;
    }

    private static void addArrow(List<Stroke> strokes, Vec3 middle, Vec3 along) {
        if (along.norm() >= FEWEST_PIXELS) {
            Vec3 tip = middle.plus(along.times(0.5));
            Vec3 back = along.times(-Math.min(0.45, 5.5 / along.norm()));
            Vec3 aside = back.cross(Vec3.Z).times(0.5);
            strokes.add(new Stroke(tip.minus(along), tip, false));
            strokes.add(new Stroke(tip.plus(back).plus(aside), tip, false));
            strokes.add(new Stroke(tip.plus(back).minus(aside), tip, false));
        }
    }

    /** A cross that would be too long shrinks as a whole, which keeps the ratio of its arms. */
    private static void addCross(List<Stroke> strokes, Vec3 middle, PlaneTensor tensor, UnaryOperator<Vec3> seen) {
        double shrink = Math.min(1, LONGEST / (Math.abs(tensor.mean()) + tensor.radius()));
        double angle = Math.atan2(2 * tensor.xy(), tensor.xx() - tensor.yy()) / 2;
        for (int arm = 0; arm < 2; arm++) {
            double value = tensor.mean() + (arm == 0 ? tensor.radius() : -tensor.radius());
            double bearing = angle + arm * Math.PI / 2;
            Vec3 half = seen.apply(new Vec3(Math.cos(bearing), Math.sin(bearing), 0).times(shrink * value / 2));
            if (2 * half.norm() >= FEWEST_PIXELS) {
                strokes.add(new Stroke(middle.minus(half), middle.plus(half), value > 0));
            }
        }
    }
}
