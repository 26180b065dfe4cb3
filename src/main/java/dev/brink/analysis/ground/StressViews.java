package dev.brink.analysis.ground;

import dev.brink.ground.bound.SafeState;
import dev.brink.mesh.Mesh;
import dev.brink.model.Units;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.PlaneTensor;
import dev.brink.result.Cached;
import dev.brink.result.Field;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be shown of the stresses that prove a bound. */
final class StressViews {
    private static final String FAMILY = "Stresses";
    private static final String SIGN =
            " It is effective, with tension positive. Away from the mechanism it is one of many safe fields.";

    private final Mesh mesh;
    private final SafeState state;
    private final String unit;

    StressViews(Mesh mesh, SafeState state, Units units) {
        this.mesh = mesh;
        this.state = state;
        unit = units.label(Dimension.STRESS);
    }

    List<Field> fields() {
        List<Field> fields = new ArrayList<>(inAnySection());
        if (state.stresses().radii().isRound()) {
            fields.add(
                    4,
                    atCorners(
                            "hoop",
                            "σθ",
                            "The hoop stress, around the axis.",
                            (cell, point) -> state.stresses().hoop(cell, point)));
        }
        return fields;
    }

    private List<Field> inAnySection() {
        return List.of(
                new Field(
                        new Quantity("yield", "Closeness to yield", ""),
                        FAMILY,
                        "The radius of Mohr's circle over the largest that the soil bears there: 1 is yield.",
                        Field.Location.CORNER,
                        state::closenessToYield),
                stress("sxx", "σxx", "The horizontal normal stress.", PlaneTensor::xx),
                stress("syy", "σyy", "The vertical normal stress.", PlaneTensor::yy),
                stress("sxy", "τxy", "The shear stress, along y on a face that looks along x.", PlaneTensor::xy),
                widest(
                        "principal_max",
                        "Largest principal stress",
                        "The least compressive.",
                        s -> s.mean() + s.radius()),
                widest(
                        "principal_min",
                        "Smallest principal stress",
                        "The most compressive.",
                        s -> s.mean() - s.radius()),
                widest("mean_stress", "Mean stress", "The centre of Mohr's circle.", PlaneTensor::mean),
                widest("shear_max", "Largest shear stress", "The radius of Mohr's circle.", PlaneTensor::radius),
                new Field(
                        new Quantity("principal_angle", "Direction of most compression", "°"),
                        FAMILY,
                        "Its angle from the vertical, anticlockwise, in the middle of each element.",
                        Field.Location.CELL,
                        () -> centres()
                                .mapToDouble(StressViews::compressionAngle)
                                .toArray()));
    }

    Overlay circles() {
        return Envelopes.of(mesh, state, new Quantity("mohr_circles", "Mohr's circles", unit));
    }

    Overlay crosses() {
        return new Overlay.Crosses(
                new Quantity("principal_stresses", "Principal stresses", unit),
                new Cached<>(() -> centres()
                        .flatMapToDouble(s -> DoubleStream.of(s.xx(), s.yy(), s.xy()))
                        .toArray()));
    }

    /** Most tension lies at this angle from x, so most compression lies at it from y. */
    private static double compressionAngle(PlaneTensor stress) {
        return Math.toDegrees(Math.atan2(2 * stress.xy(), stress.xx() - stress.yy())) / 2;
    }

    private Stream<PlaneTensor> centres() {
        return IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> state.stresses().at(cell, 1 / 3.0, 1 / 3.0, 1 / 3.0));
    }

    private Field stress(String key, String label, String meaning, ToDoubleFunction<PlaneTensor> value) {
        return atCorners(
                key,
                label,
                meaning,
                (cell, point) -> value.applyAsDouble(state.stresses().control(cell, point)));
    }

    /** Of the circle that decides yield, which in round ground may pass through the hoop stress. */
    private Field widest(String key, String label, String meaning, ToDoubleFunction<PlaneTensor> value) {
        return atCorners(
                key,
                label,
                meaning,
                (cell, point) -> value.applyAsDouble(state.stresses().widest(cell, point)));
    }

    private Field atCorners(String key, String label, String meaning, ToDoubleBiFunction<Integer, Integer> atControl) {
        return new Field(
                new Quantity(key, label, unit),
                FAMILY,
                meaning + SIGN,
                Field.Location.CORNER,
                new Cached<>(() -> IntStream.range(0, 3 * mesh.cellCount())
                        .mapToDouble(i -> atControl.applyAsDouble(
                                i / 3, state.stresses().basis().onSide(i % 3, 0)))
                        .toArray()));
    }
}
