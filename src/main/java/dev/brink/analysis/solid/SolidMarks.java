package dev.brink.analysis.solid;

import dev.brink.analysis.geometry.Marks;
import dev.brink.ground.solid.problem.SolidLoad;
import dev.brink.ground.solid.problem.SolidProblem;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.Skin;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.model.Model;
import dev.brink.numeric.Vec3;
import dev.brink.result.Glyph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The skin of a solid's first mesh, with the symbols of its supports, bodies and loads. */
final class SolidMarks {
    private final TetMesh solid;
    private final int[] boundary;
    private final List<int[]> triangles;
    private final Mesh skin;
    private final Marks marks;
    private final Map<String, int[]> surfaces;

    private SolidMarks(TetMesh solid, Map<String, int[]> surfaces) {
        this.solid = solid;
        this.surfaces = surfaces;
        boundary = solid.boundary().toArray();
        triangles = Arrays.stream(boundary).mapToObj(solid::sideNodes).toList();
        skin = new Mesh(solid.nodes(), triangles, Map.of());
        marks = new Marks(skin);
    }

    static Marks of(Model model, Shape shape, SolidPosing posing) {
        TetMesh mesh = shape.mesh();
        SolidMarks drawn = new SolidMarks(mesh, posing.holds.surfaces);
        model.solids().keySet().forEach(name -> drawn.cover("solids." + name, drawn.boundary));
        model.pads()
                .keySet()
                .forEach(name -> drawn.cover(
                        "pads." + name, Objects.requireNonNull(mesh.surfaces().get(name))));
        mesh.volumes().forEach((path, cells) -> {
            if (path.startsWith("regions.")) {
                drawn.cover(
                        path,
                        Arrays.stream(cells)
                                .flatMap(cell -> IntStream.range(4 * cell, 4 * cell + 4))
                                .toArray());
            }
        });
        posing.holds.surfaces.forEach(drawn::cover);
        model.supports()
                .forEach((name, support) -> drawn.onFaces(
                        support instanceof dev.brink.model.Support.Symmetry
                                ? Glyph.Kind.SYMMETRY
                                : Glyph.Kind.HELD_TRANSLATION,
                        "supports." + name,
                        side -> mesh.areaVector(side).times(-1)));
        posing.loads.forEach((path, load) -> drawn.draw(path, load, posing.holds.bodies));
        return drawn.marks;
    }

    private Group cover(String owner, int[] sides) {
        int[] cells = Arrays.stream(sides)
                .map(side -> Arrays.binarySearch(boundary, side))
                .filter(cell -> cell >= 0)
                .sorted()
                .toArray();
        int[] rim =
                Skin.ofCells(skin, cells).stream().flatMapToInt(Arrays::stream).toArray();
        Group part = Group.ofCells(cells, triangles).union(Group.ofEdges(rim));
        marks.cover(owner, part);
        return part;
    }

    private void draw(String owner, SolidLoad load, List<SolidProblem.Body> bodies) {
        if (load instanceof SolidLoad.Surface surface) {
            onFaces(
                    Glyph.Kind.FORCE,
                    owner,
                    side -> surface.at(
                            Vec3.mean(solid.sidePoints(side)),
                            solid.areaVector(side).unit()));
        } else if (load instanceof SolidLoad.OnBody onBody) {
            Group contact = cover(
                    owner,
                    Objects.requireNonNull(
                            surfaces.get(bodies.get(onBody.body()).name())));
            int[] nearest = {
                Arrays.stream(contact.nodes())
                        .boxed()
                        .min(Comparator.comparingDouble(node -> solid.node(node).distanceTo(onBody.point())))
                        .orElseThrow()
            };
            marks.draw(Glyph.Kind.FORCE, owner, nearest, node -> onBody.force());
            marks.draw(Glyph.Kind.MOMENT, owner, nearest, node -> onBody.moment());
        }
    }

    private void onFaces(Glyph.Kind kind, String owner, IntFunction<Vec3> direction) {
        Map<Integer, Vec3> directions = new TreeMap<>();
        for (int side : Objects.requireNonNull(surfaces.get(owner))) {
            Arrays.stream(solid.sideNodes(side)).forEach(node -> directions.putIfAbsent(node, direction.apply(side)));
        }
        int[] nodes = directions.keySet().stream().mapToInt(Integer::intValue).toArray();
        marks.draw(kind, owner, nodes, node -> directions.getOrDefault(node, Vec3.ZERO));
    }
}
