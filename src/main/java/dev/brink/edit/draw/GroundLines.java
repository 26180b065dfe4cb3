package dev.brink.edit.draw;

import dev.brink.edit.Edit;
import dev.brink.edit.Items;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Place;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.stream.Collectors;

/** Lines and footings on ground. */
public final class GroundLines {
    private GroundLines() {}

    /** A named line, which cuts no region. */
    public static Edit line(Model model, List<Spot> through) {
        Edit line = Items.addSample(model, "lines", "line1", "");
        return new Edit(Handles.set(line.model(), line.item(), through), line.item());
    }

    /** Cuts the regions along a named line, which stays. */
    public static Edit split(Drawing drawing, String line) {
        return Tiling.draw(drawing, Plane.XY, drawing.handles(line));
    }

    /** A rigid footing between two points of the outline. They become corners, so it stays on the ground as that is reshaped. */
    public static Edit footing(Drawing drawing, Vec3 from, Vec3 to) {
        Drawing split = new Drawing(Corners.add(new Drawing(Corners.add(drawing, from)), to));
        List<Figure> sole = split.figures(Place.EDGE).stream()
                .filter(edge -> edge.normal().norm() > 0 && split.isOnOutline(edge))
                .filter(edge -> edge.points().allMatch(end -> Paths.distance(from, to, end) <= split.tolerance()))
                .toList();
        if (sole.isEmpty()
                || Math.abs(sole.stream().mapToDouble(Figure::size).sum() - from.distanceTo(to))
                        > 10 * split.tolerance()) {
            throw new InvalidModelException("", "a footing lies along a straight stretch of the ground's outline");
        }
        return footing(split.model(), sole);
    }

    /** A rigid body on some edges, and a load that presses it into the ground. */
    public static Edit footing(Model model, List<Figure> sole) {
        String places = sole.stream().map(Figure::id).collect(Collectors.joining(", "));
        Edit body = Items.addSample(model, "bodies", "footing", "").with("at", places);
        Vec3 outward = sole.get(0).normal();
        Vec3 push = outward.y() > 0.5 ? new Vec3(0, -1, 0) : outward.times(-1);
        double size = new Scope(model).number(new Expression("100 kN/m"));
        return Items.addSample(body.model(), "loads", "column", "resultant")
                .with("body", body.name())
                .with("force", Numbers.format(size * push.x()) + ", " + Numbers.format(size * push.y()));
    }
}
