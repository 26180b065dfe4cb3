package dev.brink.analysis.ground;

import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Section;
import dev.brink.ground.problem.WaterTable;
import dev.brink.ground.problem.Waters;
import dev.brink.model.Units;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.result.Cached;
import dev.brink.result.Field;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a result shows of the problem itself: its water and its interfaces. */
final class SiteViews {
    private final GroundProblem problem;
    private final Box box;
    private final List<Vec3> water;

    /** Takes the problem on the frame's mesh. */
    SiteViews(GroundProblem problem) {
        this.problem = problem;
        box = problem.mesh().bounds();
        water = waterLines();
    }

    List<Field> fields(Units units) {
        if (water.isEmpty() && problem.loads(Load.Pore.class).isEmpty()) {
            return List.of();
        }
        return List.of(new Field(
                new Quantity("pore_pressure", "Pore pressure", units.label(Dimension.STRESS)),
                "Water",
                "Compression is positive. It is that of the loads, before any multiplier. Undrained soil has none.",
                Field.Location.CORNER,
                new Cached<>(this::porePressures)));
    }

    List<Overlay> overlays() {
        List<Vec3> joints = problem.joints().stream()
                .flatMapToInt(joint -> Arrays.stream(
                        problem.mesh().union(List.of(joint.line())).edges()))
                .mapToObj(problem.mesh()::node)
                .toList();
        return Stream.of(
                        traces("water_table", "Water table", Overlay.Traces.Kind.WATER, water),
                        traces("interfaces", "Interfaces", Overlay.Traces.Kind.JOINT, joints))
                .flatMap(Optional::stream)
                .toList();
    }

    private double[] porePressures() {
        Waters waters = new Section(problem).waters();
        return IntStream.range(0, 3 * problem.mesh().cellCount())
                .mapToObj(corner -> waters.atCorner(corner / 3, corner % 3))
                .mapToDouble(pressure -> pressure.fixed() + pressure.multiplied())
                .toArray();
    }

    /** The ends of each straight piece that lies between the ground's sides, and not wholly under its base. */
    private List<Vec3> waterLines() {
        List<Vec3> ends = new ArrayList<>();
        for (Load.Water load : problem.loads(Load.Water.class)) {
            List<Vec3> line = load.table().across(box).stream()
                    .map(point -> within(point, load.table()))
                    .toList();
            for (int k = 1; k < line.size(); k++) {
                if (Math.max(line.get(k - 1).y(), line.get(k).y()) > box.min().y()) {
                    ends.addAll(line.subList(k - 1, k + 1));
                }
            }
        }
        return ends;
    }

    private Vec3 within(Vec3 point, WaterTable table) {
        double x = Math.max(box.min().x(), Math.min(box.max().x(), point.x()));
        return x == point.x() ? point : new Vec3(x, table.level(x), 0);
    }

    private static Optional<Overlay> traces(String key, String label, Overlay.Traces.Kind kind, List<Vec3> ends) {

        return ends.isEmpty()
                ? Optional.empty()
                : Optional.of(new Overlay.Traces(new Quantity(key, label, ""), kind, Vec3.flatten(ends)));
    }
}
