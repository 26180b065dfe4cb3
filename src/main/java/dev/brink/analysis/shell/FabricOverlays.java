package dev.brink.analysis.shell;

import dev.brink.model.units.Dimension;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.result.Cached;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import dev.brink.structure.fabric.Membrane;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** What is drawn over fabric: the directions in each of its cells, its heights and its ponds. */
final class FabricOverlays {
    /** The fill is drawn this much shorter than the warp. */
    private static final double FILL = 0.4;

    private final Shells shells;
    private final Supplier<Membrane.Carried[]> carried;

    FabricOverlays(Shells shells, Supplier<Membrane.Carried[]> carried) {
        this.shells = shells;
        this.carried = carried;
    }

    Overlay yarns() {
        return strokes(
                new Quantity("yarns", "Yarns", ""),
                Overlay.Strokes.Kind.YARNS,
                at -> List.of(at.warp(), at.across().times(FILL)));
    }

    Overlay stresses() {
        return strokes(
                new Quantity("principal", "Principal stresses", shells.unit(Dimension.FORCE_PER_LENGTH)),
                Overlay.Strokes.Kind.STRESSES,
                at -> List.of(
                        principalAxis(at, 0).times(Math.max(0, FabricState.major(at))),
                        principalAxis(at, 1).times(Math.max(0, FabricState.minor(at)))));
    }

    /** Folds run along the one tension that is left. */
    Overlay wrinkles() {
        return strokes(
                new Quantity("wrinkles", "Wrinkles", ""), Overlay.Strokes.Kind.WRINKLES, at -> switch (at.regime()) {
                    case TAUT -> List.of(Vec3.ZERO, Vec3.ZERO);
                    case WRINKLED -> List.of(principalAxis(at, 0), Vec3.ZERO);
                    case SLACK -> List.of(at.warp(), at.across());
                });
    }

    /** The direction of the major stress, turned by some right angles. */
    private static Vec3 principalAxis(Membrane.Carried at, int quarterTurns) {
        PlaneTensor stress = at.stress();
        double angle = (Math.atan2(2 * stress.xy(), stress.xx() - stress.yy()) + quarterTurns * Math.PI) / 2;
        return at.warp().times(Math.cos(angle)).plus(at.across().times(Math.sin(angle)));
    }

    private Overlay strokes(Quantity quantity, Overlay.Strokes.Kind kind, Function<Membrane.Carried, List<Vec3>> pair) {
        return new Overlay.Strokes(quantity, kind, new Cached<>(() -> {
            double[] arms = new double[6 * shells.mesh.cellCount()];
            int next = 6 * shells.walls.cellCount();
            for (Membrane.Carried at : carried.get()) {
                for (Vec3 arm : pair.apply(at)) {
                    arm.store(arms, next);
                    next += 3;
                }
            }
            return arms;
        }));
    }
}
