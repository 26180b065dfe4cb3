package dev.brink.render;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Glyph;
import dev.brink.result.Glyph.Kind;
import dev.brink.result.MirrorPlane;
import dev.brink.result.Motion;
import dev.brink.result.Outline;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up outlines and frames whose shapes and fields are known in closed form. */
public final class Samples {
    public static final Quantity W = new Quantity("w", "Deflection", "mm");
    public static final Quantity LAMBDA = new Quantity("lambda", "Load factor", "");

    private Samples() {}

    /** Quadrilaterals over the unit square of u and v, numbered with u running fastest. */
    public static Mesh grid(int nu, int nv, BiFunction<Double, Double, Vec3> shape) {
        List<Vec3> nodes = new ArrayList<>();
        List<int[]> cells = new ArrayList<>();
        for (int j = 0; j <= nv; j++) {
            for (int i = 0; i <= nu; i++) {
                int n = nodes.size();
                nodes.add(shape.apply((double) i / nu, (double) j / nv));
                if (i < nu && j < nv) {
                    cells.add(new int[] {n, n + 1, n + nu + 2, n + nu + 1});
                }
            }
        }
        return new Mesh(nodes, cells, Map.of());
    }

    public static Outline outline(Mesh mesh, List<Glyph> glyphs, List<MirrorPlane> mirrors, boolean large) {
        List<int[]> cells =
                IntStream.range(0, mesh.cellCount()).mapToObj(mesh::cell).toList();
        Map<String, Group> parts = new LinkedHashMap<>();
        for (Glyph glyph : glyphs) {
            parts.merge(glyph.owner(), Group.ofNodes(glyph.node()), Group::union);
        }
        parts.put(
                "geometry.face", Group.ofCells(IntStream.range(0, cells.size()).toArray(), cells));
        return new Outline(
                mesh, "mm", parts, glyphs, mirrors, List.of(), List.of(), large ? Motion.LARGE : Motion.SMALL);
    }

    public static Outline outline(Mesh mesh) {
        return outline(mesh, List.of(), List.of(), true);
    }

    public static Field field(String key, Mesh mesh, ToDoubleFunction<Vec3> value) {
        return field(
                key,
                Field.Location.NODE,
                () -> mesh.nodes().stream().mapToDouble(value).toArray());
    }

    public static Field field(String key, Field.Location location, Supplier<double[]> source) {
        return new Field(
                new Quantity(key, "Field " + key, "kPa"), "Samples", "What " + key + " means.", location, source);
    }

    public static Frame frame(Mesh mesh, UnaryOperator<Vec3> shift, Field... fields) {
        double[] displacement = new double[3 * mesh.nodeCount()];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            shift.apply(mesh.node(node)).store(displacement, 3 * node);
        }
        return new Frame("step", mesh, displacement, Map.of(), List.of(fields), "");
    }

    /** A quarter of a barrel vault, hinged along its eave and loaded at the crown. */
    public static Outline vault() {
        Mesh mesh = grid(12, 12, (u, v) -> new Vec3(100 * Math.sin(0.7 * u), 90 * v, 100 * Math.cos(0.7 * u)));
        List<Glyph> glyphs = new ArrayList<>(List.of(new Glyph(Kind.FORCE, "loads.crown", 0, Vec3.Z.times(-1))));
        for (int row = 0; row <= 12; row++) {
            for (int axis = 0; axis < 3; axis++) {
                glyphs.add(new Glyph(Kind.HELD_TRANSLATION, "supports.hinge", 13 * row + 12, Vec3.axis(axis)));
            }
        }
        return outline(
                mesh, glyphs, List.of(new MirrorPlane(Vec3.ZERO, Vec3.X), new MirrorPlane(Vec3.ZERO, Vec3.Y)), true);
    }

    /** The vault with a dimple of some depth at the crown. */
    public static Frame dimpled(Outline vault, double depth) {
        ToDoubleFunction<Vec3> dip = p -> depth * Math.exp(-(p.x() * p.x() + p.y() * p.y() / 3) / 900);
        Mesh mesh = vault.mesh();
        return frame(
                mesh,
                p -> Vec3.Z.times(-dip.applyAsDouble(p)),
                field("dip", mesh, dip),
                field("wave", mesh, p -> Math.cos(p.x() / 15)));
    }

    /** A strip 10 long in the xy plane, held at x = 0. */
    public static Outline strip() {
        Mesh mesh = grid(24, 1, (u, v) -> new Vec3(10 * u, v, 0));
        return outline(mesh, List.of(new Glyph(Kind.HELD_TRANSLATION, "supports.root", 0, Vec3.Z)), List.of(), true);
    }

    /** The strip bent into an arc of some turns. */
    public static Frame rolled(Outline strip, double turns) {
        double r = 10 / (2 * Math.PI * turns);
        return frame(
                strip.mesh(),
                p -> new Vec3(r * Math.sin(p.x() / r) - p.x(), 0, r * (1 - Math.cos(p.x() / r))),
                field("x", strip.mesh(), Vec3::x));
    }

    /** 2n² triangles in the xy plane, 6 by 3, that shrink towards the corner at the origin. */
    public static Outline section(int n) {
        Mesh quads = grid(n, n, (u, v) -> new Vec3(6 * u * u, -3 * v * v, 0));
        List<int[]> cells = IntStream.range(0, quads.cellCount())
                .mapToObj(quads::cell)
                .flatMap(q -> Stream.of(new int[] {q[0], q[2], q[1]}, new int[] {q[0], q[3], q[2]}))
                .toList();
        Glyph load = new Glyph(Kind.FORCE, "loads.footing", 0, Vec3.Y.times(-1));
        return outline(new Mesh(quads.nodes(), cells, Map.of()), List.of(load), List.of(), false);
    }

    /** A cycle of a limit analysis, with a uniform stress and its first cell marked. */
    public static Frame sliding(Mesh mesh, UnaryOperator<Vec3> velocity, PlaneTensor stress) {
        Frame plain = frame(mesh, velocity, field("x", mesh, Vec3::x));
        double[] arrows = mesh.cells().stream()
                .flatMapToInt(Arrays::stream)
                .mapToObj(node -> velocity.apply(mesh.node(node)))
                .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), 0))
                .toArray();
        double[] crosses = mesh.cells().stream()
                .flatMapToDouble(cell -> DoubleStream.of(stress.xx(), stress.yy(), stress.xy()))
                .toArray();
        List<Overlay> overlays = List.of(
                new Overlay.Arrows(new Quantity("v", "Velocity", ""), () -> arrows),
                new Overlay.Crosses(new Quantity("s", "Stress", "kPa"), () -> crosses),
                new Overlay.Highlight(new Quantity("m", "Marked", ""), new int[] {0}));
        return new Frame("cycle", mesh, plain.displacement(), Map.of(), plain.fields(), "", overlays);
    }

    public static Outline mechanism(Outline of) {
        return new Outline(
                of.mesh(), "m", of.parts(), of.glyphs(), of.mirrors(), List.of(), List.of(), Motion.MECHANISM);
    }

    public static Appearance showing(Appearance.Layer... layers) {
        return new Appearance("", OptionalDouble.empty(), Set.of(layers), "", false);
    }
}
