package dev.brink.analysis.geometry;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.Skin;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.Model;
import dev.brink.model.Units;
import dev.brink.model.units.Dimension;
import dev.brink.result.Motion;
import dev.brink.result.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The picture of a stored mesh that the model has no use for yet. */
public final class BareMesh {
    private BareMesh() {}

    /** Its cells, and the outside of its tetrahedra. Each of its groups is a part, such as {@code mesh.top}. */
    public static Outline outline(StoredMesh stored, Units units) {
        List<int[]> cells = new ArrayList<>(stored.surface().cells());
        Map<Skin.Face, Integer> faces = new HashMap<>();
        if (stored.tetrahedronCount() > 0) {
            IntStream.range(0, cells.size()).forEach(cell -> faces.put(Skin.Face.of(cells.get(cell)), cell));
            for (int[] face : Skin.ofTetrahedra(
                    stored, IntStream.range(0, stored.tetrahedronCount()).toArray())) {
                if (faces.putIfAbsent(Skin.Face.of(face), cells.size()) == null) {
                    cells.add(face);
                }
            }
        }
        Map<String, Group> groups = new LinkedHashMap<>();
        stored.parts()
                .forEach((name, part) -> groups.put(
                        Model.MESH + name,
                        switch (part.kind()) {
                            case NODES -> Group.ofNodes(part.members());
                            case EDGES -> Group.ofEdges(part.members());
                            case CELLS -> Group.ofCells(part.members(), cells);
                            case TETRAHEDRA ->
                                Group.ofCells(
                                        Skin.ofTetrahedra(stored, part.members()).stream()
                                                .mapToInt(face -> faces.getOrDefault(Skin.Face.of(face), -1))
                                                .filter(cell -> cell >= 0)
                                                .toArray(),
                                        cells);
                        }));
        Marks marks = new Marks(new Mesh(stored.surface().nodes(), cells, groups));
        groups.forEach(marks::cover);
        return marks.outline(units.label(Dimension.LENGTH), List.of(), List.of(), Motion.SMALL);
    }
}
