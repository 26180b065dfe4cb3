package dev.brink.edit.draw;

import dev.brink.edit.Edit;
import dev.brink.edit.Items;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Vec3;
import java.util.List;

/** Cuts holes in ground and in plates. */
public final class Holes {
    private Holes() {}

    public static Edit circle(Drawing drawing, Plane plane, Spot centre, Expression radius) {
        double size = new Scope(drawing.model()).number(radius);
        if (size <= drawing.tolerance()) {
            throw new InvalidModelException("", "a hole needs a radius above 0");
        }
        Edit hole = add(
                drawing,
                plane,
                "circle",
                Paths.circle(centre.at(), Vec3.axis(plane.normal()), size, 48),
                List.of(centre));
        return hole.with("radius", radius.text());
    }

    public static Edit polygon(Drawing drawing, Plane plane, List<Spot> corners) {
        Paths.requireSimple(Paths.of(corners), plane, "a hole");
        return add(drawing, plane, "polygon", Paths.of(corners), corners);
    }

    private static Edit add(Drawing drawing, Plane plane, String kind, List<Vec3> rim, List<Spot> handles) {
        boolean ground = drawing.model().isGround();
        String host = Tiling.reachedBy(drawing, plane, rim)
                .orElseThrow(() -> new InvalidModelException(
                        "",
                        "a hole must be cut from " + (ground ? "a region" : "a flat plate in the plane of drawing")));
        Edit hole = Items.addSample(drawing.model(), ground ? "holes" : "cutouts", "hole", kind);
        hole = ground ? hole : hole.with("patch", Items.name(host));
        return Handles.set(hole, handles);
    }
}
