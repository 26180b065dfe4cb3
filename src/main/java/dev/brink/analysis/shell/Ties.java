package dev.brink.analysis.shell;

import dev.brink.analysis.geometry.Marks;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.shape.Triple;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.result.Glyph;
import dev.brink.structure.system.RigidTie;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each tie and each anchor of a model a node of its own, after those of the mesh. */
final class Ties {
    private Ties() {}

    /** The mesh with those nodes, each a group by its name. */
    static Mesh addOwnNodes(Mesh mesh, Scope scope) {
        List<Vec3> nodes = new ArrayList<>(mesh.nodes());
        Map<String, Group> groups = new LinkedHashMap<>(mesh.groups());
        scope.model().ties().forEach((name, tie) -> {
            Triple point = tie.point();
            groups.put(name, Group.ofNodes(nodes.size()));
            nodes.add(point == null ? Shares.centroid(mesh, mesh.union(tie.at())) : scope.vector(point));
        });
        scope.model().anchors().forEach((name, point) -> {
            groups.put(name, Group.ofNodes(nodes.size()));
            nodes.add(scope.vector(point));
        });
        return new Mesh(nodes, mesh.cells(), groups);
    }

    /** The name of the tie that each tied node follows. */
    static Map<Integer, String> byFollower(Mesh mesh, Model model) {
        Map<Integer, String> ties = new HashMap<>();
        model.ties().forEach((name, tie) -> {
            for (int node : mesh.union(tie.at()).nodes()) {
                String other = ties.put(node, name);
                if (other != null) {
                    throw new InvalidModelException(
                            "ties." + name,
                            "shares the node at " + Numbers.format(mesh.node(node)) + " with '" + other
                                    + "'; make them one tie");
                }
            }
        });
        return ties;
    }

    static List<RigidTie> of(Shells shells, Marks marks) {
        List<RigidTie> ties = new ArrayList<>();
        shells.model.ties().forEach((name, tie) -> {
            marks.cover("ties." + name, shells.placesOf(tie).union(shells.group(name)));
            marks.draw(Glyph.Kind.TIE, "ties." + name, shells.group(name).nodes(), node -> Vec3.X);
            ties.add(new RigidTie(
                    shells.group(name).nodes()[0], shells.placesOf(tie).nodes()));
        });
        return ties;
    }
}
