package dev.brink.io.foreign;

import dev.brink.io.Numerals;
import dev.brink.io.Tokens;
import dev.brink.mesh.StoredMesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Wavefront's polygons, lines and points. Vertices at the very same point, as along a texture's seam, are one node. */
public final class Obj implements Format {
    private static final Set<String> APPEARANCE = Set.of(
            "vt",
            "vn",
            "vp",
            "s",
            "mg",
            "mtllib",
            "usemtl",
            "maplib",
            "usemap",
            "lod",
            "bevel",
            "c_interp",
            "d_interp");

    @Override
    public String name() {
        return "Wavefront OBJ";
    }

    @Override
    public List<String> extensions() {
        return List.of(".obj");
    }

    @Override
    public void read(Source source, Intake intake) {
        new Reading(intake).read(new Tokens(source.text(intake), "", 1));
    }

    private record GroupKey(String name, StoredMesh.Kind kind) {}

    private static final class Reading {
        private final Intake intake;
        private final MeshBuilder mesh;
        private final List<Integer> vertices = new ArrayList<>();
        private final Map<GroupKey, MeshBuilder.Members> groups = new HashMap<>();
        private List<String> current = List.of();

        Reading(Intake intake) {
            this.intake = intake;
            mesh = new MeshBuilder(intake);
        }

        void read(Tokens file) {
            while (file.hasMore()) {
                int line = file.line();
                StringBuilder text = new StringBuilder(file.restOfLine().stripTrailing());
                while (text.indexOf("\\", Math.max(0, text.length() - 1)) >= 0) {
                    text.replace(
                            text.length() - 1,
                            text.length(),
                            " " + file.restOfLine().stripTrailing());
                }
                int comment = text.indexOf("#");
                Tokens statement = new Tokens(comment < 0 ? text.toString() : text.substring(0, comment), "", line);
                if (statement.hasMore()) {
                    take(statement.word().toLowerCase(Locale.ROOT), statement);
                }
            }
            mesh.finish();
        }

        private void take(String keyword, Tokens rest) {
            switch (keyword) {
                case "v" -> vertices.add(mesh.nodeAt(rest.point(), rest::fault));
                case "f" -> addFace(nodes(rest, 3), rest);
                case "l" -> {
                    int[] nodes = nodes(rest, 2);
                    IntStream.range(1, nodes.length).forEach(k -> add(Figure.LINE, rest, nodes[k - 1], nodes[k]));
                }
                case "p" -> Arrays.stream(nodes(rest, 1)).forEach(node -> join(StoredMesh.Kind.NODES, node, rest));
                case "o" -> current = rest.hasMore() ? List.of(rest.restOfLine().strip()) : List.of();
                case "g" ->
                    current = rest.hasMore() ? List.of(rest.restOfLine().strip().split("\\s+", -1)) : List.of();
                default -> {
                    if (!APPEARANCE.contains(keyword)) {
                        throw rest.fault("the statement " + Numerals.quote(keyword)
                                + " is not supported; export polygons, not free-form curves or surfaces");
                    }
                    intake.ignore(keyword);
                }
            }
        }

        /** An index below 0 counts back from the latest vertex. */
        private int[] nodes(Tokens rest, int fewest) {
            IntStream.Builder nodes = IntStream.builder();
            for (int count = 0; count < fewest || rest.hasMore(); count++) {
                int number = Numerals.integer(rest.word().split("/", 2)[0], rest::fault);
                int index = number < 0 ? vertices.size() + number : number - 1;
                if (index < 0 || index >= vertices.size()) {
                    throw rest.fault("there is no vertex " + number + " among the " + vertices.size() + " so far");
                }
                nodes.add(vertices.get(index));
            }
            return nodes.build().toArray();
        }

        /** A larger polygon becomes a fan of triangles about its middle. */
        private void addFace(int[] nodes, Tokens place) {
            if (nodes.length <= 4) {
                add(nodes.length == 3 ? Figure.TRIANGLE : Figure.QUADRILATERAL, place, nodes);
                return;
            }
            Vec3[] corners = Arrays.stream(nodes).mapToObj(mesh::node).toArray(Vec3[]::new);
            Vec3 middle = Vec3.mean(corners);
            List<Vec3> areas = IntStream.range(0, nodes.length)
                    .mapToObj(k -> corners[k].minus(middle).cross(corners[(k + 1) % nodes.length].minus(middle)))
                    .toList();
            Vec3 normal = areas.stream().reduce(Vec3.ZERO, Vec3::plus);
            if (areas.stream().anyMatch(area -> area.dot(normal) <= 0)) {
                throw place.fault(
                        "this face of " + nodes.length + " corners is too concave to divide; export triangles");
            }
            intake.warn("Faces of more than four corners were divided into triangles about their middles.");
            int centre = mesh.addNode(middle, place::fault);
            IntStream.range(0, nodes.length)
                    .forEach(k -> add(Figure.TRIANGLE, place, nodes[k], nodes[(k + 1) % nodes.length], centre));
        }

        private void add(Figure figure, Tokens place, int... nodes) {
            join(figure.kind(), mesh.addElement(figure, nodes, place::fault), place);
        }

        private void join(StoredMesh.Kind kind, int index, Tokens place) {
            List<String> names = !current.isEmpty() || kind == StoredMesh.Kind.CELLS
                    ? current
                    : List.of(kind == StoredMesh.Kind.EDGES ? "lines" : "points");
            intake.spend(names.size(), place::fault);
            names.forEach(name -> groups.computeIfAbsent(new GroupKey(name, kind), key -> mesh.group(name, kind))
                    .add(index));
        }
    }
}
