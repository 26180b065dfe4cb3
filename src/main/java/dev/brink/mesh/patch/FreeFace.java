package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A flat polygon, less its holes, that is to get an unstructured mesh. */
final class FreeFace {
    /** Away from a hole, elements lengthen by this share of the distance. */
    private static final double GROWTH = 0.12;

    final Sheet.Flat sheet;
    final PlanePolygon plane;
    final double size;

    /** What is left of the outline and of the holes' rims. The face lies to the left of each. */
    final List<Wire> wires = new ArrayList<>();

    private final Scale scale;
    private final Loop outline;
    private final List<Loop> holes;

    /**
     * A stretch of the face's border, as a block with no width.
     *
     * @param edge the polygon's edge that it is part of; the holes are numbered on from the last edge
     */
    record Wire(Block block, int edge) {}

    FreeFace(Sheet.Flat sheet, PlanePolygon plane, double size, Scale scale) {
        this.sheet = sheet;
        this.plane = plane;
        this.size = size;
        this.scale = scale;
        outline = Loop.polygon(sheet.corners(), plane, size);
        holes = sheet.holes().stream()
                .map(hole -> Loop.of(hole, plane, sheet, scale))
                .toList();
        int edges = sheet.corners().size();
        for (int k = 0; k < edges; k++) {
            trace(outline.curves().get(k), outline, k);
        }
        for (int k = 0; k < holes.size(); k++) {
            traceHole(sheet.holes().get(k), holes.get(k), edges + k);
        }
    }

    /** Whether a point of its plane is inside it. */
    boolean contains(Vec3 point) {
        return depth(point) > 0;
    }

    /** Whether a point is on it, or on its border. */
    boolean holds(Vec3 point) {
        return distanceTo(point) <= scale.tolerance();
    }

    double distanceTo(Vec3 point) {
        return Math.hypot(plane.height(point), Math.min(0, depth(point)));
    }

    /** About how many squares of its size cover it, holes and all. */
    double squares() {
        return plane.area() / (size * size);
    }

    /** Where the borders of other patches pass through it. */
    List<Vec3> piercings(List<Block> blocks) {
        Locator rectangle = Locator.onSurface(plane.boundingRectangle(), scale.tolerance());
        List<Vec3> found = new ArrayList<>();
        for (Block block : blocks) {
            block.borders.forEach((border, locator) -> {
                if (!block.sheet.equals(sheet) && locator.mayReach(rectangle, scale.tolerance())) {
                    found.addAll(Crossings.of(border.of(block.surface), rectangle, scale.tolerance()));
                }
            });
        }
        return found.stream().filter(this::holds).toList();
    }

    private double depth(Vec3 point) {
        double depth = outline.depth().applyAsDouble(point);
        for (Loop hole : holes) {
            depth = Math.min(depth, -hole.depth().applyAsDouble(point));
        }
        return depth;
    }

    private double sizeAt(Vec3 point) {
        double least = size;
        for (Loop hole : holes) {
            least = Math.min(least, hole.size() + GROWTH * Math.abs(hole.depth().applyAsDouble(point)));
        }
        return least;
    }

    private void traceHole(Opening hole, Loop loop, int edge) {
        if (loop.size() < 20 * scale.tolerance()) {
            throw Loop.refusal(
                    hole, "its elements would be too small beside the whole geometry; make it larger or coarser");
        }
        int before = wires.size();
        loop.curves().forEach(curve -> trace(curve, loop, edge));
        if (wires.size() == before) {
            throw Loop.refusal(
                    hole, "has no rim in '" + sheet.name() + "': it misses it, covers it, or lies in another hole");
        }
    }

    /** Keeps the stretches of a curve that have the face on one side only. */
    private void trace(Curve curve, Loop own, int edge) {
        List<Double> cuts = meetings(curve, own);
        for (int k = 1; k < cuts.size(); k++) {
            Curve piece = curve.between(cuts.get(k - 1), cuts.get(k));
            // Off the middle, where a circle is likely to touch it.
            Vec3 at = piece.at(0.43);
            Vec3 left = plane.normal().cross(piece.at(0.431).minus(at)).unit().times(2 * scale.tolerance());
            boolean forward = contains(at.plus(left));
            if (forward != contains(at.minus(left)) && piece.length() > scale.tolerance()) {
                Curve wire = forward ? piece : piece.between(1, 0);
                wires.add(new Wire(Block.wire(sheet, wire, new Density(wire, this::sizeAt), scale), edge));
            }
        }
    }

    /** The parameters of a curve's ends, and of the points where other loops cross it, touch it or leave it. */
    private List<Double> meetings(Curve curve, Loop own) {
        double tolerance = scale.tolerance();
        Locator onCurve = Locator.onCurve(curve, tolerance);
        List<Vec3> points = new ArrayList<>();
        double reach = curve.length() / 2 + tolerance;
        Stream.concat(Stream.of(outline), holes.stream())
                .filter(loop -> !loop.equals(own) && Math.abs(loop.depth().applyAsDouble(curve.at(0.5))) <= reach)
                .flatMap(loop -> loop.curves().stream())
                .forEach(other -> {
                    points.add(other.at(0));
                    points.addAll(Crossings.of(curve, Locator.onCurve(other, tolerance), tolerance));
                    // A small hole can slip between the samples of a long edge.
                    points.addAll(Crossings.of(other, onCurve, tolerance));
                });
        Welder distinct = new Welder(tolerance);
        distinct.number(curve.at(0));
        distinct.number(curve.at(1));
        points.forEach(distinct::number);
        Stream<Double> inner = distinct.points().stream()
                .skip(2)
                .flatMap(point -> onCurve.within(point, tolerance).stream())
                .map(Locator.Foot::u);
        return Stream.concat(Stream.of(0.0, 1.0), inner).sorted().toList();
    }
}
