package dev.brink.analysis.shell;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.mesh.Mesh;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.result.Cached;
import dev.brink.result.Field;
import dev.brink.result.Quantity;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.shell.Recovery;
import dev.brink.structure.shell.Resultants;
import dev.brink.structure.shell.ShellElement;
import dev.brink.structure.solve.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The fields of a state. Each is computed when it is first looked at, so a long path costs little memory. */
final class ShellFields {
    private static final String AXES =
            " Axis 1 runs along the patch's u, or a polygon's first edge; axis 3 is the normal. They turn with the shell.";

    private final Shells shells;
    private final Mesh mesh;
    private final List<ShellElement> elements;
    private final Supplier<Recovery> recovery;
    private final double[] thickness;

    ShellFields(Shells shells, List<ShellElement> elements) {
        this.shells = shells;
        this.elements = elements;
        mesh = shells.mesh;
        Set<Long> breaks = shells.loadedOrHeldEdges();
        recovery = new Cached<>(() -> new Recovery(mesh, elements, shells.patchOfCell(), breaks));
        thickness = new double[mesh.firstCorner(mesh.cellCount())];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Arrays.fill(
                    thickness,
                    mesh.firstCorner(cell),
                    mesh.firstCorner(cell + 1),
                    shells.section(cell).thickness());
        }
    }

    List<Field> of(State state) {
        Configuration configuration = state.configuration();
        double[] reaction = state.balance().reaction();
        List<Field> fields = new ArrayList<>();
        fields.add(atNodes(
                quantity("displacement", "Displacement", Dimension.LENGTH),
                "Displacements",
                "The distance that each point has moved.",
                node -> configuration.displacement(node).norm()));
        addVector(
                fields,
                "u",
                "Displacement",
                Dimension.LENGTH,
                "Along the global %s axis.",
                configuration::displacement);
        addVector(
                fields,
                "r",
                "Rotation",
                Dimension.ANGLE,
                "The rotation vector's component about the global %s axis, right-handed.",
                node -> configuration.rotationVector(node).times(180 / Math.PI));
        addStresses(fields, new Cached<>(() -> recovery.get().resultants(elements, configuration)));
        addVector(
                fields,
                "reaction_f",
                "Reaction force",
                Dimension.FORCE,
                "What the supports exert on each node, along the global %s axis.",
                node -> Vec3.at(reaction, FREEDOMS * node));
        addVector(
                fields,
                "reaction_m",
                "Reaction moment",
                Dimension.MOMENT,
                "What the supports exert on each node, about the global %s axis.",
                node -> Vec3.at(reaction, FREEDOMS * node + 3));
        return fields;
    }

    private void addVector(
            List<Field> fields,
            String key,
            String label,
            Dimension dimension,
            String meaning,
            IntFunction<Vec3> vector) {
        for (int i = 0; i < 3; i++) {
            int axis = i;
            String letter = "xyz".substring(axis, axis + 1);
            fields.add(atNodes(
                    quantity(key + letter, label + " " + letter, dimension),
                    label + "s",
                    meaning.replace("%s", letter),
                    node -> vector.apply(node).get(axis)));
        }
    }

    /** Something at a corner, from its resultants and the thickness there. */
    private interface AtCorner<T> {
        T of(Resultants resultants, double thickness);
    }

    private void addStresses(List<Field> fields, Supplier<Resultants[]> source) {
        fields.add(atCorners(
                quantity("von_mises", "von Mises stress", Dimension.STRESS),
                "Stresses",
                "The greater of the values on the two faces.",
                source,
                (r, t) -> Math.max(r.stress(t, 1).vonMises(), r.stress(t, -1).vonMises())));
        for (String face : List.of("top", "bottom")) {
            double height = face.equals("top") ? 1 : -1;
            String where = "On the face that the normal points " + (height > 0 ? "out of." : "into.");
            String family = "Stresses, " + face + " face";
            fields.add(atCorners(
                    quantity("von_mises_" + face, "von Mises stress, " + face, Dimension.STRESS),
                    family,
                    where,
                    source,
                    (r, t) -> r.stress(t, height).vonMises()));
            addTensor(
                    fields,
                    quantity("s%s_" + face, "Stress σ%s, " + face, Dimension.STRESS),
                    family,
                    where + " Tension is positive.",
                    source,
                    (r, t) -> r.stress(t, height));
        }
        addTensor(
                fields,
                quantity("n%s", "Membrane force N%s", Dimension.FORCE_PER_LENGTH),
                "Membrane forces",
                "Tension is positive.",
                source,
                (r, t) -> r.membrane());
        addTensor(
                fields,
                quantity("m%s", "Moment M%s", Dimension.MOMENT_PER_LENGTH),
                "Bending moments",
                "The moment of the stress with the same indices; positive when it stretches the top face.",
                source,
                (r, t) -> r.bending());
        for (int i = 0; i < 2; i++) {
            int axis = i;
            fields.add(atCorners(
                    quantity("q" + (axis + 1), "Shear force Q" + (axis + 1), Dimension.FORCE_PER_LENGTH),
                    "Shear forces",
                    "Along the normal, on a cut that faces axis " + (axis + 1) + "." + AXES,
                    source,
                    (r, t) -> r.shear().get(axis)));
        }
    }

    /** Three fields, named by putting their indices into a quantity's key and label. */
    private void addTensor(
            List<Field> fields,
            Quantity named,
            String family,
            String meaning,
            Supplier<Resultants[]> source,
            AtCorner<PlaneTensor> tensor) {
        BiConsumer<String, ToDoubleFunction<PlaneTensor>> add = (indices, component) -> fields.add(atCorners(
                new Quantity(named.key().replace("%s", indices), named.label().replace("%s", indices), named.unit()),
                family,
                meaning + AXES,
                source,
                (r, t) -> component.applyAsDouble(tensor.of(r, t))));
        add.accept("11", PlaneTensor::xx);
        add.accept("22", PlaneTensor::yy);
        add.accept("12", PlaneTensor::xy);
    }

    private Field atNodes(Quantity quantity, String family, String meaning, IntToDoubleFunction value) {
        return new Field(
                quantity,
                family,
                meaning,
                Field.Location.NODE,
                new Cached<>(() ->
                        IntStream.range(0, mesh.nodeCount()).mapToDouble(value).toArray()));
    }

    private Field atCorners(
            Quantity quantity, String family, String meaning, Supplier<Resultants[]> source, AtCorner<Double> value) {
        return new Field(quantity, family, meaning, Field.Location.CORNER, new Cached<>(() -> {
            Resultants[] corners = source.get();
            return IntStream.range(0, corners.length)
                    .mapToDouble(i -> value.of(corners[i], thickness[i]))
                    .toArray();
        }));
    }

    private Quantity quantity(String key, String label, Dimension dimension) {
        return new Quantity(key, label, shells.unit(dimension));
    }
}
