package dev.brink.analysis.geometry;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.patch.PatchMesh;
import dev.brink.model.Attached;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Patch;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives the parts of a mesh the names by which the model knows them. */
final class Places {
    private final PatchMesh meshed;
    private final Map<String, Group> groups = new HashMap<>();

    private Places(PatchMesh meshed) {
        this.meshed = meshed;
    }

    /** A group for each of the model's places on the geometry, in their order. */
    static Map<String, Group> of(Model model, PatchMesh meshed) {
        Places places = new Places(meshed);
        places.groups.putAll(meshed.points());
        model.geometry().forEach((name, patch) -> {
            if (patch instanceof Patch.Extrusion extrusion) {
                places.nameWalls(name, extrusion.wallNames());
            } else if (patch instanceof Patch.Span) {
                places.nameFan(name, patch);
            } else {
                places.name(name, patch, Sheets.holesIn(model, name));
            }
        });
        Map<String, Group> ordered = new LinkedHashMap<>();
        model.places().keySet().stream()
                .filter(name -> !model.ownNodes().contains(name))
                .forEach(name -> ordered.put(name, Objects.requireNonNull(places.groups.get(name))));
        return ordered;
    }

    /** Refuses an item that acts on a corner or an edge that is no longer there, and so would do nothing. */
    static void requireUsedOnesExist(Model model, Mesh mesh, String fault) {
        for (Slot section : RecordShape.of(Model.class).slots()) {
            if (section.valueIn(model) instanceof Map<?, ?> items) {
                items.forEach((name, item) -> {
                    for (String place : item instanceof Attached attached ? attached.at() : List.<String>of()) {
                        Group group = mesh.groups().get(place);
                        if (group != null && group.nodes().length == 0) {
                            throw new InvalidModelException(
                                    section.name() + "." + name + ".at", fault.replace("%s", place));
                        }
                    }
                });
            }
        }
    }

    private void name(String name, Patch patch, List<String> holes) {
        PatchMesh.Parts parts = parts(name);
        groups.put(name, parts.face());
        groups.put(name + ".boundary", parts.boundary());
        for (int k = 0; k < parts.corners().size(); k++) {
            groups.put(name + "." + patch.edgeNames().get(k), parts.edges().get(k));
            groups.put(name + "." + patch.cornerNames().get(k), parts.corners().get(k));
        }
        for (int k = 0; k < holes.size(); k++) {
            groups.put(holes.get(k), parts.edges().get(parts.corners().size() + k));
        }
    }

    private void nameFan(String name, Patch span) {
        for (int k = 0; k < span.edgeNames().size(); k++) {
            String edge = name + "." + span.edgeNames().get(k);
            PatchMesh.Parts triangle = parts(edge);
            groups.merge(name, triangle.face(), Group::union);
            groups.merge(name + ".boundary", triangle.edges().get(0), Group::union);
            groups.put(edge, triangle.edges().get(0));
            groups.put(
                    name + "." + span.cornerNames().get(k), triangle.corners().get(0));
        }
    }

    /** A wall's edges are its start, its second long edge, its end and its first long edge. */
    private void nameWalls(String name, List<String> walls) {
        for (int k = 0; k < walls.size(); k++) {
            String wall = name + "." + walls.get(k);
            PatchMesh.Parts parts = parts(wall);
            for (String owner : List.of(name, wall)) {
                groups.merge(owner, parts.face(), Group::union);
                groups.merge(owner + ".start", parts.edges().get(0), Group::union);
                groups.merge(owner + ".end", parts.edges().get(2), Group::union);
            }
            nameLongEdge(name + ".edge" + (k + 1), parts, 3, 0, 3);
            nameLongEdge(name + ".edge" + (k + 2), parts, 1, 1, 2);
        }
        Group first = parts(name + "." + walls.get(0)).edges().get(3);
        Group last = parts(name + "." + walls.get(walls.size() - 1)).edges().get(1);
        Group ends = Objects.requireNonNull(groups.get(name + ".start"))
                .union(Objects.requireNonNull(groups.get(name + ".end")));
        boolean closed = Arrays.equals(first.nodes(), last.nodes());
        groups.put(name + ".boundary", closed ? ends : ends.union(first).union(last));
    }

    private void nameLongEdge(String name, PatchMesh.Parts wall, int edge, int start, int end) {
        groups.put(name, wall.edges().get(edge));
        groups.put(name + ".start", wall.corners().get(start));
        groups.put(name + ".end", wall.corners().get(end));
    }

    private PatchMesh.Parts parts(String sheet) {
        return Objects.requireNonNull(meshed.patches().get(sheet));
    }
}
