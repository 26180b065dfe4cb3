package dev.brink.structure;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Rotation;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.shell.ShellElement;
import dev.brink.structure.shell.ShellSection;
import dev.brink.structure.shell.Side;
import dev.brink.structure.shell.Templates;
import dev.brink.structure.system.Restraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Random elements and motions, and small structures made by hand. */
public final class Specimens {
    public static final ShellSection WALL = ShellSection.elastic(1000, 0.3, 0.1);

    private Specimens() {}

    public static Vec3 vector(Random random, double size) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(size);
    }

    /** A distorted and warped cell about a unit across, turned at random. */
    public static Vec3[] cell(Random random, int corners) {
        Rotation turn = Rotation.of(vector(random, 2));
        return IntStream.range(0, corners)
                .mapToObj(i ->
                        Rotation.of(Vec3.Z.times(2 * Math.PI * i / corners)).apply(Vec3.X))
                .map(point -> turn.apply(point.plus(vector(random, 0.08))))
                .toArray(Vec3[]::new);
    }

    public static ShellElement element(Vec3[] corners, ShellSection section) {
        return new ShellElement(
                IntStream.range(0, corners.length).toArray(),
                corners,
                corners[1].minus(corners[0]),
                section,
                Collections.nCopies(3, Side.PLAIN),
                new Templates());
    }

    public static double[] noise(Random random, int nodes, double size) {
        return DoubleStream.generate(() -> size * random.nextGaussian())
                .limit(6L * nodes)
                .toArray();
    }

    /** The nodal vector that turns a configuration about its first node and then shifts it. */
    public static double[] rigidMotion(Vec3[] points, Configuration from, Vec3 spin, Vec3 shift) {
        double[] motion = new double[6 * points.length];
        for (int i = 0; i < points.length; i++) {
            Vec3 arm = points[i].minus(points[0]).plus(from.displacement(i));
            Rotation.of(spin).apply(arm).minus(arm).plus(shift).store(motion, 6 * i);
            spin.store(motion, 6 * i + 3);
        }
        return motion;
    }

    /** A grid on the unit square, mapped into space. Each square is one cell, or two with three corners. */
    public static Mesh grid(int across, int up, int corners, BiFunction<Double, Double, Vec3> map) {
        List<Vec3> nodes = new ArrayList<>();
        List<int[]> cells = new ArrayList<>();
        for (int j = 0; j <= up; j++) {
            for (int i = 0; i <= across; i++) {
                nodes.add(map.apply((double) i / across, (double) j / up));
                int n = nodes.size() - 1;
                if (i < across && j < up) {
                    int above = n + across + 1;
                    cells.addAll(
                            corners == 4
                                    ? List.<int[]>of(new int[] {n, n + 1, above + 1, above})
                                    : List.of(new int[] {n, n + 1, above + 1}, new int[] {n, above + 1, above}));
                }
            }
        }
        return new Mesh(nodes, cells, Map.of());
    }

    public static List<Element> elements(Mesh mesh, ShellSection section) {
        return IntStream.range(0, mesh.cellCount())
                .<Element>mapToObj(cell -> new ShellElement(
                        mesh.cell(cell),
                        mesh.cornerPoints(cell),
                        Vec3.X,
                        section,
                        Collections.nCopies(3, Side.PLAIN),
                        new Templates()))
                .toList();
    }

    /** Holds freedoms, numbered from 0 to 5, wherever a test is met. */
    public static List<Restraint> hold(Mesh mesh, Predicate<Vec3> where, int... freedoms) {
        return IntStream.range(0, mesh.nodeCount())
                .filter(node -> where.test(mesh.node(node)))
                .boxed()
                .flatMap(node ->
                        Arrays.stream(freedoms).mapToObj(k -> new Restraint(node, k >= 3, Vec3.axis(k % 3), 0, "test")))
                .toList();
    }
}
