package dev.brink.analysis.ground;

import dev.brink.analysis.geometry.Selection;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.Orientation;
import dev.brink.mesh.plane.Planar;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.numeric.Vec3;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The first mesh of plane ground whose regions are parts of a stored mesh. */
final class StoredGround {
    private StoredGround() {}

    /** Anticlockwise triangles, with a group for each of the model's places. */
    static Mesh mesh(Scope scope) {
        Model model = scope.model();
        Selection selection = new Selection(model, "regions");
        model.regions().forEach((name, region) -> selection.take(name, region.cells(), true));
        Mesh given = Selection.withPoints(selection.mesh(List.of()), scope);
        if (given.bounds().max().z() - given.bounds().min().z()
                > 1e-9 * given.bounds().diagonal()) {
            throw new InvalidModelException(
                    "regions", "plane ground lies in the xy plane with y up, but this mesh does not");
        }
        BitSet clockwise = new BitSet();
        IntStream.range(0, given.cellCount())
                .filter(cell -> given.areaVector(cell).z() < 0)
                .forEach(clockwise::set);
        List<Vec3> nodes =
                given.nodes().stream().map(p -> new Vec3(p.x(), p.y(), 0)).toList();
        Mesh mesh = Orientation.reverse(new Mesh(nodes, given.cells(), given.groups()), clockwise);
        requireOneLayer(mesh);
        return mesh;
    }

    /** Two anticlockwise triangles that run the same way along an edge lie on one side of it. */
    private static void requireOneLayer(Mesh mesh) {
        Set<Long> sides = new HashSet<>();
        for (int i = 0; i < 3 * mesh.cellCount(); i++) {
            int from = mesh.corner(i / 3, i % 3);
            int to = mesh.corner(i / 3, (i + 1) % 3);
            if (!sides.add(from < to ? Mesh.edgeKey(from, to) : ~Mesh.edgeKey(from, to))) {
                throw new InvalidModelException(
                        "regions",
                        "cells of the mesh overlap at "
                                + Planar.format(mesh.node(from).towards(mesh.node(to), 0.5)));
            }
        }
    }
}
