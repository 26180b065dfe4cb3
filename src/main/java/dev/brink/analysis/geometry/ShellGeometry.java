package dev.brink.analysis.geometry;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.patch.MeshingException;
import dev.brink.mesh.patch.PatchMesh;
import dev.brink.mesh.patch.PatchMesher;
import dev.brink.mesh.patch.Sheet;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Meshes the geometry of a shell model. */
public final class ShellGeometry {
    private ShellGeometry() {}

    /**
     * A conforming mesh for a model that has been validated.
     *
     * @throws InvalidModelException when the geometry has none, or the mesh would be too large
     */
    public static MeshedGeometry mesh(Scope scope, Cancellation cancellation) {
        Model model = scope.model();
        if (model.geometry().isEmpty()) {
            throw new InvalidModelException("geometry", "there is nothing to mesh; add a patch");
        }
        Sheets sheets = new Sheets(scope);
        List<Sheet> patches = new ArrayList<>();
        model.geometry().forEach((name, patch) -> patches.add(sheets.of(name, patch)));
        Map<String, Vec3> points = new HashMap<>();
        model.points().forEach((name, point) -> points.put(name, scope.vector(point)));
        try {
            PatchMesh meshed = PatchMesher.mesh(patches, points, cancellation);
            return new MeshedGeometry(
                    new Mesh(meshed.nodes(), meshed.cells(), groups(model, meshed)),
                    List.copyOf(meshed.cellAxes()),
                    meshed.warnings());
        } catch (MeshingException e) {
            throw new InvalidModelException(path(e), e.reason());
        }
    }

    private static Map<String, Group> groups(Model model, PatchMesh meshed) {
        Map<String, Group> groups = new LinkedHashMap<>();
        model.points()
                .keySet()
                .forEach(name ->
                        groups.put(name, Objects.requireNonNull(meshed.points().get(name))));
        model.geometry().forEach((name, patch) -> {
            PatchMesh.Parts parts = Objects.requireNonNull(meshed.patches().get(name));
            groups.put(name, parts.face());
            groups.put(name + ".boundary", parts.boundary());
            putAll(groups, name, patch.edgeNames(), parts.edges());
            putAll(groups, name, patch.cornerNames(), parts.corners());
        });
        return groups;
    }

    private static void putAll(Map<String, Group> groups, String patch, List<String> names, List<Group> parts) {
        for (int k = 0; k < names.size(); k++) {
            groups.put(patch + "." + names.get(k), parts.get(k));
        }
    }

    private static String path(MeshingException fault) {
        return switch (fault.subject()) {
            case SHAPE -> "geometry." + fault.name();
            case FINENESS -> "geometry." + fault.name() + ".mesh";
            case POINT -> "points." + fault.name();
        };
    }
}
