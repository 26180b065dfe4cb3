package dev.brink.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.analysis.Analyses;
import dev.brink.io.ResultJson;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.Model;
import dev.brink.model.Units;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Numbers;
import dev.brink.result.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What {@code info} tells of a mesh.
 *
 * @param regions the number of groups that are faces, or in a mesh of tetrahedra volumes
 */
record MeshStats(Mesh surface, int tetrahedra, long regions, double volume, List<String> groups) {
    /** Meshes a valid model. An imported mesh is told of as it is stored, with its groups by their own names. */
    static MeshStats of(Model model) {
        Optional<Outline> outline = model.hasGeometry() && !model.isBareMesh()
                ? Optional.of(Analyses.preview(model, new Cancellation()))
                : Optional.empty();
        Mesh mesh = outline.map(Outline::mesh).orElse(new Mesh(List.of(), List.of(), Map.of()));
        StoredMesh stored = model.mesh();
        Outline.Bulk bulk = outline.flatMap(Outline::bulk).orElse(null);
        if (stored == null && bulk != null) {
            return new MeshStats(
                    mesh,
                    bulk.tetrahedra(),
                    Math.max(1, model.regions().size()),
                    bulk.volume(),
                    List.copyOf(model.places().keySet()));
        }
        if (stored == null) {
            long faces = mesh.groups().values().stream()
                    .filter(group -> group.cells().length > 0)
                    .count();
            return new MeshStats(mesh, 0, faces, 0, List.copyOf(mesh.groups().keySet()));
        }
        StoredMesh.Kind filling = stored.tetrahedronCount() > 0 ? StoredMesh.Kind.TETRAHEDRA : StoredMesh.Kind.CELLS;
        return new MeshStats(
                stored.surface(),
                stored.tetrahedronCount(),
                stored.parts().values().stream()
                        .filter(part -> part.kind() == filling)
                        .count(),
                stored.volume(),
                List.copyOf(stored.parts().keySet()));
    }

    ObjectNode json() {
        ObjectNode json = ResultJson.object();
        counts().forEach(count -> json.put(count.getKey(), count.getValue()));
        json.set("area", ResultJson.number(surface.area()));
        json.set("volume", ResultJson.number(volume));
        groups.forEach(json.putArray("groups")::add);
        return json;
    }

    List<Map.Entry<String, String>> rows(Units units) {
        if (surface.nodeCount() == 0) {
            return List.of();
        }
        List<Map.Entry<String, String>> rows = new ArrayList<>();
        counts().stream()
                .filter(count -> tetrahedra > 0 || !count.getKey().equals("tetrahedra"))
                .forEach(count ->
                        rows.add(Map.entry(count.getKey(), count.getValue().toString())));
        rows.add(Map.entry("area", Numbers.format(surface.area()) + " " + units.label(Dimension.AREA)));
        if (tetrahedra > 0) {
            rows.add(Map.entry("volume", Numbers.format(volume) + " " + units.length() + "³"));
        }
        rows.add(Map.entry("groups", String.join(", ", groups)));
        return rows;
    }

    private List<Map.Entry<String, Long>> counts() {
        long triangles = IntStream.range(0, surface.cellCount())
                .filter(cell -> surface.cornerCount(cell) == 3)
                .count();
        return List.of(
                Map.entry("nodes", (long) surface.nodeCount()),
                Map.entry("triangles", triangles),
                Map.entry("quads", surface.cellCount() - triangles),
                Map.entry("tetrahedra", (long) tetrahedra),
                Map.entry("regions", regions));
    }
}
