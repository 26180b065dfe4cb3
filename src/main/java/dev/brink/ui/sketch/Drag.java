package dev.brink.ui.sketch;

import dev.brink.edit.draw.Drawing;
import dev.brink.edit.draw.Figure;
import dev.brink.edit.draw.Moves;
import dev.brink.edit.draw.Plane;
import dev.brink.edit.draw.Snapping;
import dev.brink.edit.draw.Spot;
import dev.brink.model.Model;
import dev.brink.model.Place;
import dev.brink.numeric.Vec3;
import dev.brink.render.Projection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Some figures on their way to another place. The grip that is nearest to the cursor leads, and is snapped. */
final class Drag {
    private final Sketcher sketcher;
    private final Drawing start;
    private final List<Vec3> grips;
    private final List<Figure> staying;
    private final Vec3 leader;
    private final Vec3 offset;
    private final Plane plane;

    private Drag(Sketcher sketcher, List<Figure> figures, List<Vec3> grips, Vec3 pressed) {
        this.sketcher = sketcher;
        this.grips = grips;
        start = sketcher.drawing();
        Projection view = sketcher.lens.view();
        leader = Collections.min(
                grips,
                Comparator.comparingDouble(grip -> view.project(grip)
                        .minus(pressed)
                        .perpendicularTo(Vec3.Z)
                        .norm()));
        offset = figures.get(0).kind() == Place.POINT
                ? Vec3.ZERO
                : view.project(leader).minus(pressed);
        plane = Moves.plane(start, figures.get(0), sketcher.stroke().plane(), leader);
        staying = sketcher.visible().stream()
                .filter(figure -> Moves.grips(start, List.of(figure)).stream().noneMatch(grips::contains))
                .toList();
    }

    /** A point is dragged at once. An edge or a face must be selected first, so that a box can start on one. */
    static Optional<Drag> of(Sketcher sketcher, double x, double y) {
        List<Figure> picked = sketcher.picks.figures();
        return sketcher.picking()
                .at(x, y)
                .filter(under -> under.kind() == Place.POINT || picked.contains(under))
                .flatMap(under -> {
                    List<Figure> figures = picked.contains(under) ? picked : List.of(under);
                    List<Vec3> grips = Moves.grips(sketcher.drawing(), figures);
                    sketcher.picks.set(figures);
                    return grips.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new Drag(sketcher, figures, grips, new Vec3(x, y, 0)));
                });
    }

    /** In its plane, or else at right angles to that. */
    void moveTo(double x, double y, boolean across) {
        Snapping snapping = sketcher.snapping(staying);
        double leadX = x + offset.x();
        double leadY = y + offset.y();
        Optional<Snapping.Snap> target = across && !sketcher.isGround()
                ? Optional.of(snapping.along(plane.normal(), Spot.of(leader), leadX, leadY))
                : snapping.on(plane, List.of(Spot.of(leader)), leadX, leadY);
        target.ifPresent(snap -> sketcher.showDrag(
                Optional.of(new Drawing(Moves.by(start, grips, snap.spot().at().minus(leader)))), target));
    }

    void drop() {
        Model moved = sketcher.drawing().model();
        cancel();
        sketcher.bench.document().edit(moved);
    }

    void cancel() {
        sketcher.showDrag(Optional.empty(), Optional.empty());
    }
}
