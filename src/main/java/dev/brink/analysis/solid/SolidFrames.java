package dev.brink.analysis.solid;

import dev.brink.analysis.ground.Frames;
import dev.brink.analysis.ground.SlipScale;
import dev.brink.ground.Cycle;
import dev.brink.ground.check.Residual;
import dev.brink.ground.solid.SolidFields;
import dev.brink.ground.solid.field.Stresses;
import dev.brink.ground.solid.problem.Mass;
import dev.brink.ground.solid.problem.SolidProblem;
import dev.brink.ground.solid.strength.Strength;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.model.Units;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Principal;
import dev.brink.numeric.Tensor;
import dev.brink.numeric.Vec3;
import dev.brink.result.Cached;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.MirrorPlane;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import dev.brink.result.solid.Cut;
import dev.brink.result.solid.Cutaway;
import dev.brink.result.solid.Unfolded;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A cycle as a frame: the skin of the mesh, with the interior to be cut open. */
final class SolidFrames {
    private static final String MECHANISM = "Mechanism";
    private static final String STRESSES = "Stresses";
    private static final String RELATIVE = ", where the typical speed of what moves is 1.";
    private static final String SIGN = " Tension is positive. Away from the mechanism it is one of many safe fields.";

    /** A cell counts as yielding above this on the scale of slip. */
    private static final double YIELDING = 0.25;

    private final SolidFields found;
    private final TetMesh mesh;
    private final Units units;
    private final List<Field> fields = new ArrayList<>();
    private final List<Field> components = new ArrayList<>();

    private SolidFrames(SolidFields found, Units units) {
        this.found = found;
        this.units = units;
        mesh = found.problem().mesh();
    }

    static Frame of(Cycle<SolidFields> cycle, List<MirrorPlane> mirrors, Units units) {
        Overlay.Interior interior = new SolidFrames(cycle.fields(), units).interior(cycle, mirrors);
        return new Cutaway(interior, Unfolded.part(interior), Cut.NONE)
                .frame("cycle " + cycle.number(), Frames.history(cycle));
    }

    private Overlay.Interior interior(Cycle<SolidFields> cycle, List<MirrorPlane> mirrors) {
        double typical =
                found.velocities().map(moving -> moving.typicalSpeed(mesh)).orElse(1.0);
        IntFunction<Vec3> velocity = corner -> found.velocities()
                .map(moving -> moving.atCorner(corner / 4, corner % 4).times(1 / typical))
                .orElse(Vec3.ZERO);
        double[] slip = SlipScale.of(found.shearing(), density(found.shearing(), typical));
        if (found.velocities().isPresent()) {
            addMechanism(velocity, slip, typical);
        }
        found.stresses().ifPresent(this::addStresses);
        fields.addAll(Frames.refinement(cycle));
        return new Overlay.Interior(
                new Quantity("interior", "Interior", ""),
                flat(mesh.nodes().stream()),
                corners().map(corner -> mesh.corner(corner / 4, corner % 4)).toArray(),
                new Cached<>(() -> flat(corners().mapToObj(velocity))),
                fields,
                components,
                IntStream.range(0, slip.length)
                        .filter(cell -> slip[cell] > YIELDING)
                        .toArray(),
                cycle.marked(),
                contacts(),
                mirrors);
    }

    private int[] contacts() {
        return found.problem().holds().stream()
                .filter(hold -> hold.body() != SolidProblem.Hold.SUPPORT)
                .flatMapToInt(hold ->
                        Arrays.stream(Objects.requireNonNull(mesh.surfaces().get(hold.surface()))))
                .sorted()
                .toArray();
    }

    private void addMechanism(IntFunction<Vec3> velocity, double[] slip, double typical) {
        fields.add(new Field(
                new Quantity("slip", "Slip surfaces", ""),
                MECHANISM,
                SlipScale.MEANING,
                Field.Location.CELL,
                () -> slip));
        fields.add(new Field(
                new Quantity("dissipation", "Dissipation", units.label(Dimension.UNIT_WEIGHT)),
                MECHANISM,
                "The power lost in a unit of volume, with the slip on an element's faces" + RELATIVE
                        + " Soil with no cohesion loses none.",
                Field.Location.CELL,
                new Cached<>(() -> density(found.dissipation(), typical))));
        fields.add(atCorners(
                new Quantity("speed", "Speed", ""),
                MECHANISM,
                "The size of the velocity" + RELATIVE,
                corner -> velocity.apply(corner).norm()));
        IntStream.range(0, 3).forEach(axis -> {
            char name = "xyz".charAt(axis);
            (name == 'z' ? fields : components)
                    .add(atCorners(
                            new Quantity("v" + name, "Velocity " + name, ""),
                            MECHANISM,
                            "The velocity along " + name + RELATIVE,
                            corner -> velocity.apply(corner).get(axis)));
        });
    }

    private void addStresses(Stresses safe) {
        Mass mass = new Mass(found.problem());
        double noise = Residual.TOLERANCE * mass.measure().fixed();
        Strength[] strengths =
                IntStream.range(0, mesh.cellCount()).mapToObj(mass::strength).toArray(Strength[]::new);
        fields.add(atCorners(
                new Quantity("yield", "Closeness to yield", ""),
                STRESSES,
                "The shear stress over the largest that the soil bears there: 1 is yield.",
                corner -> {
                    Tensor stress = safe.atCorner(corner / 4, corner % 4);
                    Strength soil = strengths[corner / 4];
                    double bearable = soil.bearableShear(mesh.node(mesh.corner(corner / 4, corner % 4)), stress);
                    return bearable > noise ? Math.min(1, soil.shear(stress) / bearable) : 1;
                }));
        fields.add(stress(safe, "szz", "σzz", "The vertical normal stress.", Tensor::zz));
        fields.add(stress(
                safe,
                "principal_max",
                "Largest principal stress",
                "The least compressive.",
                s -> Principal.of(s).largest()));
        fields.add(stress(
                safe,
                "principal_min",
                "Smallest principal stress",
                "The most compressive.",
                s -> Principal.of(s).smallest()));
        fields.add(stress(safe, "mean_stress", "Mean stress", "Of the three normal stresses.", s -> s.trace() / 3));
        components.add(stress(safe, "sxx", "σxx", "The normal stress along x.", Tensor::xx));
        components.add(stress(safe, "syy", "σyy", "The normal stress along y.", Tensor::yy));
        components.add(
                stress(safe, "sxy", "τxy", "The shear stress along y on a face that looks along x.", Tensor::xy));
        components.add(
                stress(safe, "syz", "τyz", "The shear stress along z on a face that looks along y.", Tensor::yz));
        components.add(
                stress(safe, "sxz", "τxz", "The shear stress along z on a face that looks along x.", Tensor::xz));
    }

    private Field stress(Stresses safe, String key, String label, String meaning, ToDoubleFunction<Tensor> value) {
        return atCorners(
                new Quantity(key, label, units.label(Dimension.STRESS)),
                STRESSES,
                meaning + SIGN,
                corner -> value.applyAsDouble(safe.atCorner(corner / 4, corner % 4)));
    }

    private Field atCorners(Quantity quantity, String family, String meaning, IntToDoubleFunction value) {
        return new Field(
                quantity,
                family,
                meaning,
                Field.Location.CORNER,
                new Cached<>(() -> corners().mapToDouble(value).toArray()));
    }

    private double[] density(double[] totals, double speed) {
        return IntStream.range(0, totals.length)
                .mapToDouble(cell -> totals[cell] / mesh.volume(cell) / speed)
                .toArray();
    }

    private IntStream corners() {
        return IntStream.range(0, 4 * mesh.cellCount());
    }

    private static double[] flat(Stream<Vec3> vectors) {
        return Vec3.flatten(vectors.toList());
    }
}
