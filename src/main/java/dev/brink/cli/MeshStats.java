package dev.brink.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.io.ResultJson;
import dev.brink.mesh.Mesh;
import dev.brink.model.Units;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What {@code info} tells of a mesh.
 *
 * @param regions the number of groups that are faces
 */
record MeshStats(int nodes, long triangles, long quads, long regions, double area, List<String> groups) {
    static final MeshStats NONE = new MeshStats(0, 0, 0, 0, 0, List.of());

    static MeshStats of(Mesh mesh) {
        long triangles = IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.cornerCount(cell) == 3)
                .count();
        long regions = mesh.groups().values().stream()
                .filter(group -> group.cells().length > 0)
                .count();
        return new MeshStats(
                mesh.nodeCount(),
                triangles,
                mesh.cellCount() - triangles,
                regions,
                mesh.area(),
                List.copyOf(mesh.groups().keySet()));
    }

    /** A mesh is a surface, so it has no tetrahedra and no volume. */
    ObjectNode json() {
        ObjectNode json = ResultJson.object()
                .put("nodes", nodes)
                .put("triangles", triangles)
                .put("quads", quads)
                .put("tetrahedra", 0)
                .put("regions", regions);
        json.set("area", ResultJson.number(area));
        groups.forEach(json.put("volume", 0.0).putArray("groups")::add);
        return json;
    }

    List<Map.Entry<String, String>> rows(Units units) {
        return nodes == 0
                ? List.of()
                : List.of(
                        Map.entry("nodes", Integer.toString(nodes)),
                        Map.entry("triangles", Long.toString(triangles)),
                        Map.entry("quads", Long.toString(quads)),
                        Map.entry("regions", Long.toString(regions)),
                        Map.entry("area", Numbers.format(area) + " " + units.label(Dimension.AREA)),
                        Map.entry("groups", String.join(", ", groups)));
    }
}
