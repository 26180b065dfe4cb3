package dev.brink.analysis.shell;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.mesh.Mesh;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Vec3;
import dev.brink.result.Cached;
import dev.brink.result.Field;
import dev.brink.result.Quantity;
import dev.brink.structure.element.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fields that have a value at each node: motions and reactions. */
final class NodalFields {
    private NodalFields() {}

    static List<Field> motions(Shells shells, Configuration configuration) {
        String length = shells.unit(Dimension.LENGTH);
        List<Field> fields = new ArrayList<>();
        fields.add(field(
                shells.mesh,
                new Quantity("displacement", "Displacement", length),
                "Displacements",
                "The distance that each point has moved.",
                node -> configuration.displacement(node).norm()));
        fields.addAll(components(
                shells.mesh,
                new Quantity("u", "Displacement", length),
                "Along the global %s axis.",
                configuration::displacement));
        fields.addAll(components(
                shells.mesh,
                new Quantity("r", "Rotation", shells.unit(Dimension.ANGLE)),
                "The rotation vector's component about the global %s axis, right-handed.",
                node -> configuration.rotationVector(node).times(180 / Math.PI)));
        return fields;
    }

    static List<Field> reactions(Shells shells, double[] reaction) {
        return Stream.concat(
                        components(
                                shells.mesh,
                                new Quantity("reaction_f", "Reaction force", shells.unit(Dimension.FORCE)),
                                "What the supports exert on each node, along the global %s axis.",
                                node -> Vec3.at(reaction, FREEDOMS * node))
                                .stream(),
                        components(
                                shells.mesh,
                                new Quantity("reaction_m", "Reaction moment", shells.unit(Dimension.MOMENT)),
                                "What the supports exert on each node, about the global %s axis.",
                                node -> Vec3.at(reaction, FREEDOMS * node + 3))
                                .stream())
                .toList();
    }

    static List<Field> ofMode(Mesh mesh, Configuration mode) {
        List<Field> fields = new ArrayList<>();
        fields.add(field(
                mesh,
                new Quantity("displacement", "Mode shape", ""),
                "Mode shapes",
                "The displacement over its greatest value. A mode has no size.",
                node -> mode.displacement(node).norm()));
        fields.addAll(components(
                mesh,
                new Quantity("u", "Mode shape", ""),
                "Along the global %s axis, over the greatest displacement.",
                mode::displacement));
        return fields;
    }

    private static List<Field> components(Mesh mesh, Quantity stem, String meaning, IntFunction<Vec3> vector) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> {
                    String letter = "xyz".substring(axis, axis + 1);
                    return field(
                            mesh,
                            new Quantity(stem.key() + letter, stem.label() + " " + letter, stem.unit()),
                            stem.label() + "s",
                            meaning.replace("%s", letter),
                            node -> vector.apply(node).get(axis));
                })
                .toList();
    }

    private static Field field(Mesh mesh, Quantity quantity, String family, String meaning, IntToDoubleFunction value) {
        return new Field(
                quantity,
                family,
                meaning,
                Field.Location.NODE,
                new Cached<>(() ->
                        IntStream.range(0, mesh.nodeCount()).mapToDouble(value).toArray()));
    }
}
