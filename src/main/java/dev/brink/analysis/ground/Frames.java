package dev.brink.analysis.ground;

import dev.brink.ground.Cycle;
import dev.brink.ground.plane.PlaneFields;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.mesh.Mesh;
import dev.brink.model.Units;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A cycle as a frame. */
public final class Frames {
    private static final String REFINEMENT = "Refinement";

    private static final Quantity MARKED = new Quantity("marked", "About to be split", "");

    private Frames() {}

    static Frame of(Cycle<PlaneFields> cycle, GroundProblem problem, Units units) {
        Mesh mesh = cycle.fields().mesh();
        List<Field> fields = new ArrayList<>();
        List<Overlay> overlays = new ArrayList<>();
        Optional<MechanismViews> mechanism =
                cycle.fields().mechanism().map(found -> new MechanismViews(mesh, found, units));
        mechanism.ifPresent(views -> {
            fields.addAll(views.fields());
            overlays.add(views.arrows());
        });
        cycle.fields()
                .safeState()
                .map(state -> new StressViews(mesh, state, units))
                .ifPresent(views -> {
                    fields.addAll(views.fields());
                    overlays.add(views.crosses());
                    overlays.add(views.circles());
                });
        SiteViews site = new SiteViews(problem.withMesh(mesh));
        fields.addAll(site.fields(units));
        overlays.addAll(site.overlays());
        fields.addAll(refinement(cycle));
        overlays.add(new Overlay.Highlight(MARKED, cycle.marked()));
        if (problem.idealisation().isRound()) {
            overlays.add(new Overlay.Revolved(new Quantity("revolved", "Revolved", "")));
        }
        return new Frame(
                "cycle " + cycle.number(),
                mesh,
                mechanism.map(MechanismViews::nodalVelocities).orElseGet(() -> new double[3 * mesh.nodeCount()]),
                history(cycle),
                fields,
                "",
                overlays);
    }

    /** What refinement goes by, in each cell. */
    public static List<Field> refinement(Cycle<?> cycle) {
        return List.of(
                new Field(
                        new Quantity("indicator", "Indicator", ""),
                        REFINEMENT,
                        "How much each element asks to be split, over the mean of all elements.",
                        Field.Location.CELL,
                        () -> overMean(cycle.indicator())),
                new Field(
                        MARKED,
                        REFINEMENT,
                        "1 for the elements that are marked for the next mesh. Some neighbours are split with them.",
                        Field.Location.CELL,
                        () -> flags(cycle.marked(), cycle.cellCount())));
    }

    /** A bound that this mesh did not prove is left out. */
    public static Map<String, Double> history(Cycle<?> cycle) {
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("elements", (double) cycle.cellCount());
        row.put("lower", cycle.bracket().lower());
        row.put("upper", cycle.bracket().upper());
        row.put("gap", cycle.bracket().gap());
        row.values().removeIf(value -> !Double.isFinite(value));
        return row;
    }

    private static double[] overMean(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values).map(value -> mean > 0 ? value / mean : 0).toArray();
    }

    private static double[] flags(int[] cells, int count) {
        double[] flags = new double[count];
        Arrays.stream(cells).forEach(cell -> flags[cell] = 1);
        return flags;
    }
}
