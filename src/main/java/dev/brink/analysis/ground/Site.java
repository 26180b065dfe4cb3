package dev.brink.analysis.ground;

import dev.brink.ground.problem.Idealisation;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.plane.Planar;
import dev.brink.mesh.plane.Rim;
import dev.brink.model.Attached;
import dev.brink.model.Body;
import dev.brink.model.Interface;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Place;
import dev.brink.model.Scope;
import dev.brink.model.Support;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A model of ground on one mesh, with the part of the mesh that each of its items covers. */
final class Site {
    final Scope scope;
    final Model model;
    final Mesh mesh;
    final Rim rim;
    private final Map<String, Group> parts = new LinkedHashMap<>();

    /** Takes a mesh with a group for each of the model's places. */
    Site(Scope scope, Mesh meshed) {
        this.scope = scope;
        model = scope.model();
        Map<String, Group> places = new LinkedHashMap<>(meshed.groups());
        places.keySet().retainAll(model.places().keySet());
        mesh = withGroups(meshed, places);
        rim = new Rim(mesh);
        for (String section : List.of("regions", "holes", "lines", "points")) {
            model.section(section).keySet().forEach(name -> parts.put(section + "." + name, place(name.toString())));
        }
        for (String section : List.of("supports", "bodies", "interfaces", "loads")) {
            model.section(section).forEach((name, item) -> {
                if (item instanceof Attached attached) {
                    parts.put(section + "." + name, edgesOf(section, name.toString(), attached));
                }
            });
        }
    }

    static Mesh withGroups(Mesh mesh, Map<String, Group> groups) {
        return new Mesh(
                mesh.nodes(),
                IntStream.range(0, mesh.cellCount()).mapToObj(mesh::cell).toList(),
                groups);
    }

    Idealisation idealisation() {
        return model.isRound() ? Idealisation.AXISYMMETRIC : Idealisation.PLANE_STRAIN;
    }

    /** By paths such as {@code supports.base}. */
    Map<String, Group> parts() {
        return parts;
    }

    Group part(String path) {
        return Objects.requireNonNull(parts.get(path), path);
    }

    Group place(String name) {
        return Objects.requireNonNull(mesh.groups().get(name), name);
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        model.blocks()
                .forEach((name, corners) -> blocks.add(new Block(
                        this,
                        name,
                        corners.stream().map(scope::vector).toList(),
                        scope.number(
                                Objects.requireNonNull(model.bodies().get(name)).unitWeight()))));
        return blocks;
    }

    /** An edge of an item. Inside the ground, either side is outward. */
    record Side(int from, int to, Vec3 middle, double length, Vec3 outward) {}

    List<Side> sides(String path) {
        int[] ends = part(path).edges();
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < ends.length; i += 2) {
            Vec3 a = mesh.node(ends[i]);
            Vec3 b = mesh.node(ends[i + 1]);
            Vec3 outward = rim.has(ends[i], ends[i + 1])
                    ? rim.outwardNormal(ends[i], ends[i + 1])
                    : b.minus(a).cross(Vec3.Z).unit();
            sides.add(new Side(ends[i], ends[i + 1], a.towards(b, 0.5), a.distanceTo(b), outward));
        }
        return sides;
    }

    /** The centroid of a block, or of any other item's edges. */
    Vec3 middle(String path) {
        for (Block block : blocks()) {
            if (block.path().equals(path)) {
                return block.centroid();
            }
        }
        List<Side> sides = sides(path);
        Vec3 origin = sides.get(0).middle;
        double length = sides.stream().mapToDouble(Side::length).sum();
        return sides.stream()
                .map(side -> side.middle.minus(origin).times(side.length / length))
                .reduce(origin, Vec3::plus);
    }

    private Group edgesOf(String section, String owner, Attached item) {
        String path = section + "." + owner + (item.needsPlace() ? ".at" : ".corners");
        List<String> names = item instanceof Body body ? body.faces(owner) : item.at();
        // Only a line makes a wall inside the ground, since a region's inner edge is too easily named by mistake.
        boolean wall = item instanceof Body || item instanceof Support.Rigid;
        for (String name : names) {
            if (model.places().get(name) != Place.EDGE) {
                throw new InvalidModelException(path, "ground is held along edges, and '" + name + "' is not one");
            }
            if (!(item instanceof Interface) && !(wall && model.lines().containsKey(name))) {
                requireOnOutline(path, name, wall);
            }
        }
        int[] edges = mesh.union(names).edges();
        if (edges.length == 0) {
            throw new InvalidModelException(path, "it has no length on the outline of the ground");
        }
        return Group.ofEdges(edges);
    }

    private void requireOnOutline(String path, String name, boolean wall) {
        int[] ends = place(name).edges();
        for (int i = 0; i < ends.length; i += 2) {
            if (!rim.has(ends[i], ends[i + 1])) {
                throw new InvalidModelException(
                        path,
                        "'" + name + "' runs inside the ground at "
                                + Planar.format(mesh.node(ends[i]).towards(mesh.node(ends[i + 1]), 0.5))
                                + (wall
                                        ? "; a wall there must be one of the lines"
                                        : ", and only the outline can be fixed or loaded"));
            }
        }
    }
}
