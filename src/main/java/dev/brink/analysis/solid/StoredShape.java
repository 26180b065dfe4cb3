package dev.brink.analysis.solid;

import dev.brink.mesh.Skin;
import dev.brink.mesh.StoredMesh;
import dev.brink.mesh.solid.FaultyMeshException;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The first mesh of ground whose regions are volumes of a stored mesh. What no region names is left out. */
final class StoredShape {
    private StoredShape() {}

    static Shape of(Model model, StoredMesh stored) {
        Map<Integer, Integer> nodeNumbers = new LinkedHashMap<>();
        Map<Integer, Integer> cellNumbers = new LinkedHashMap<>();
        Map<String, int[]> volumes = new LinkedHashMap<>();
        Map<String, String> soils = new LinkedHashMap<>();
        model.regions().forEach((name, region) -> {
            IntStream members = region.cells().stream()
                    .flatMapToInt(
                            place -> Arrays.stream(Model.part(stored, place).members()));
            volumes.put("regions." + name, renumbered(members.distinct(), cellNumbers));
            soils.put("regions." + name, region.soil());
        });
        List<int[]> cells = cellNumbers.keySet().stream()
                .map(cell -> renumbered(Arrays.stream(stored.tetrahedron(cell)), nodeNumbers))
                .toList();
        try {
            TetMesh mesh = TetMesh.of(
                    nodeNumbers.keySet().stream().map(stored.surface()::node).toList(), cells);
            return new Shape(mesh.withGroups(volumes, surfaces(stored, mesh, nodeNumbers)), soils);
        } catch (FaultyMeshException e) {
            throw new InvalidModelException("mesh", String.valueOf(e.getMessage()));
        }
    }

    /** Of each named face, the cells that are faces of the ground. */
    private static Map<String, int[]> surfaces(StoredMesh stored, TetMesh mesh, Map<Integer, Integer> nodeNumbers) {
        Map<Skin.Face, Integer> sides = new HashMap<>();
        IntStream.range(0, 4 * mesh.cellCount()).forEach(side -> sides.put(Skin.Face.of(mesh.sideNodes(side)), side));
        IntUnaryOperator sideOfCell = cell -> {
            int[] nodes = Arrays.stream(stored.surface().cell(cell))
                    .map(node -> nodeNumbers.getOrDefault(node, -1))
                    .toArray();
            return sides.getOrDefault(Skin.Face.of(nodes), -1);
        };
        Map<String, int[]> surfaces = new LinkedHashMap<>();
        stored.parts().forEach((name, part) -> {
            if (part.kind() == StoredMesh.Kind.CELLS) {
                surfaces.put(
                        Model.MESH + name,
                        Arrays.stream(part.members())
                                .map(sideOfCell)
                                .filter(side -> side >= 0)
                                .toArray());
            }
        });
        return surfaces;
    }

    private static int[] renumbered(IntStream old, Map<Integer, Integer> numbers) {
        return old.map(item -> numbers.computeIfAbsent(item, fresh -> numbers.size()))
                .toArray();
    }
}
