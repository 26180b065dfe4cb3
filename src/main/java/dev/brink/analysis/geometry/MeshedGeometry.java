package dev.brink.analysis.geometry;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.model.Model;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A model's geometry as a mesh.
 *
 * @param mesh has a group for every name in {@link dev.brink.model.Model#places()}
 * @param cellAxes axis 1 of each cell, a unit vector in its plane: along u, or on a polygon along its first edge
 * @param warnings what is probably not as it was meant
 */
public record MeshedGeometry(Mesh mesh, List<Vec3> cellAxes, List<String> warnings) {
    MeshedGeometry withFabricLast(Model model) {
        BitSet fabric = new BitSet();
        model.geometry().forEach((name, patch) -> {
            if (model.isFabric(patch)) {
                Arrays.stream(mesh.union(List.of(name)).cells()).forEach(fabric::set);
            }
        });
        if (fabric.isEmpty()) {
            return this;
        }
        List<Integer> order = IntStream.range(0, mesh.cellCount())
                .boxed()
                .sorted(Comparator.comparing(fabric::get))
                .toList();
        int[] place = new int[order.size()];
        IntStream.range(0, place.length).forEach(i -> place[order.get(i)] = i);
        Map<String, Group> groups = new LinkedHashMap<>();
        mesh.groups()
                .forEach((name, group) -> groups.put(
                        name,
                        new Group(
                                group.nodes(),
                                group.edges(),
                                Arrays.stream(group.cells())
                                        .map(cell -> place[cell])
                                        .sorted()
                                        .toArray())));
        return new MeshedGeometry(
                new Mesh(mesh.nodes(), order.stream().map(mesh::cell).toList(), groups),
                order.stream().map(cellAxes::get).toList(),
                warnings);
    }
}
