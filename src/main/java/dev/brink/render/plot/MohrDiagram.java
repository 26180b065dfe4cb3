package dev.brink.render.plot;

import dev.brink.render.Ink;
import dev.brink.render.Probe;
import dev.brink.render.Scenery;
import dev.brink.render.pad.Pad;
import dev.brink.render.pad.Point;
import dev.brink.result.Overlay;
import dev.brink.result.Strength;
import java.util.List;
import java.util.Optional;

/**
 * An envelope with Mohr's circles and the results of shear tests, to the same scale both ways.
 *
 * @param reach the pressure up to which the envelope must show
 * @param planes the pressure and the shear stress of each test
 */
public record MohrDiagram(
        Strength strength, String unit, double reach, List<Strength.Circle> circles, List<Point> planes)
        implements Diagram {
    /** The stress under the probe, if circles are on show. They may have to be read, so it is not for the FX thread. */
    public static Optional<MohrDiagram> at(Scenery scenery, Probe probe) {
        return scenery.overlays().stream()
                .filter(Overlay.Circles.class::isInstance)
                .findFirst()
                .map(circles -> at((Overlay.Circles) circles, probe.cell(), probe.cornerIn(scenery.mesh())));
    }

    /** The view just holds the largest circle that the soil bears there. */
    private static MohrDiagram at(Overlay.Circles stresses, int cell, int corner) {
        Strength strength = stresses.strength(cell, corner);
        Strength.Circle circle = stresses.circle(cell, corner);
        double reach = circle.centre() + Math.max(circle.radius(), strength.radius(circle.centre()));
        return new MohrDiagram(strength, stresses.quantity().unit(), Math.max(0, reach), List.of(circle), List.of());
    }

    @Override
    public String title() {
        return "Mohr's envelope";
    }

    @Override
    public void paint(Pad pad, boolean dark) {
        new MohrPainter(pad, this, Ink.of(dark)).paint();
    }
}
