package dev.brink.ground;

import dev.brink.ground.plane.PlaneFields;
import dev.brink.ground.plane.PlaneGround;
import dev.brink.ground.problem.Contact;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Motion;
import dev.brink.ground.problem.RigidBody;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.problem.Soil;
import dev.brink.ground.problem.Support;
import dev.brink.ground.strength.Criterion;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Classical problems on coarse meshes that know nothing of their mechanisms. */
public final class Grounds {
    public static final Vec3 DOWN = new Vec3(0, -1, 0);

    private Grounds() {}

    /** A grid of triangles, with the region "soil" and the lines "left", "right", "base" and "top". */
    public static Mesh grid(double[] xs, double[] ys) {
        List<Vec3> nodes = new ArrayList<>();
        List<int[]> cells = new ArrayList<>();
        for (int j = 0; j < ys.length; j++) {
            for (int i = 0; i < xs.length; i++) {
                nodes.add(new Vec3(xs[i], ys[j], 0));
                int ne = nodes.size() - 1;
                int se = ne - xs.length;
                if (i > 0 && j > 0) {
                    cells.add((i + j) % 2 == 0 ? new int[] {se - 1, se, ne} : new int[] {se - 1, se, ne - 1});
                    cells.add((i + j) % 2 == 0 ? new int[] {se - 1, ne, ne - 1} : new int[] {se, ne, ne - 1});
                }
            }
        }
        Mesh mesh = region(new Mesh(nodes, cells, Map.of()), "soil", p -> true);
        mesh = line(mesh, "left", p -> p.x() == xs[0]);
        mesh = line(mesh, "right", p -> p.x() == xs[xs.length - 1]);
        mesh = line(mesh, "base", p -> p.y() == ys[0]);
        return line(mesh, "top", p -> p.y() == ys[ys.length - 1]);
    }

    public static Mesh box(double width, double height, int across, int up) {
        return grid(steps(width, across), steps(height, up));
    }

    private static double[] steps(double length, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> length * i / count)
                .toArray();
    }

    /** Names the edges whose middles pass a test. */
    public static Mesh line(Mesh mesh, String name, Predicate<Vec3> test) {
        IntStream.Builder edges = IntStream.builder();
        for (int[] cell : cells(mesh)) {
            for (int side = 0; side < 3; side++) {
                if (test.test(mesh.node(cell[side]).towards(mesh.node(cell[(side + 1) % 3]), 0.5))) {
                    edges.add(cell[side]).add(cell[(side + 1) % 3]);
                }
            }
        }
        return with(mesh, name, Group.ofEdges(edges.build().toArray()));
    }

    /** Names the cells whose centroids pass a test. */
    public static Mesh region(Mesh mesh, String name, Predicate<Vec3> test) {
        int[] members = IntStream.range(0, mesh.cellCount())
                .filter(cell -> test.test(Vec3.mean(mesh.cornerPoints(cell))))
                .toArray();
        return with(mesh, name, Group.ofCells(members, cells(mesh)));
    }

    public static Mesh moved(Mesh mesh, UnaryOperator<Vec3> move) {
        return new Mesh(mesh.nodes().stream().map(move).toList(), cells(mesh), mesh.groups());
    }

    public static List<int[]> cells(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount()).mapToObj(mesh::cell).toList();
    }

    private static Mesh with(Mesh mesh, String name, Group group) {
        Map<String, Group> groups = new LinkedHashMap<>(mesh.groups());
        groups.put(name, group);
        return new Mesh(mesh.nodes(), cells(mesh), groups);
    }

    /** Half the ground under a strip of unit width, with the lines "footing" and "beside" on its surface at y = 0. */
    public static Mesh underStrip() {
        Mesh mesh = grid(new double[] {0, 0.5, 1, 2, 3.5, 6, 10}, new double[] {-5, -2.5, -1.2, -0.5, 0});
        mesh = line(mesh, "footing", p -> p.y() == 0 && p.x() < 0.5);
        return line(mesh, "beside", p -> p.y() == 0 && p.x() > 0.5);
    }

    /** A rigid strip, whose mean pressure is the multiplier. */
    public static GroundProblem footing(Criterion strength, double unitWeight, double surcharge, double roughness) {
        return new GroundProblem(
                underStrip(),
                List.of(new Soil("soil", strength, unitWeight)),
                List.of(Support.symmetry("left"), Support.fixed("base"), Support.fixed("right")),
                List.of(new RigidBody(
                        "strip", List.of(new Contact("footing", roughness)), Vec3.ZERO, List.of(Motion.ALONG_Y))),
                List.of(
                        Load.Weight.gravity(false),
                        Load.Surface.pressure("beside", surcharge, false),
                        new Load.OnBody("strip", DOWN.times(0.5), Vec3.ZERO, 0, true)),
                Sense.MAXIMISE);
    }

    /** A cut of unit height and unit weight, whose gravity is multiplied. */
    public static GroundProblem verticalCut(Criterion strength) {
        return new GroundProblem(
                box(2, 1, 4, 2),
                List.of(new Soil("soil", strength, 1)),
                List.of(Support.bedrock("base"), Support.fixed("right")),
                List.of(),
                List.of(Load.Weight.gravity(true)),
                Sense.MAXIMISE);
    }

    /** A sliding wall of unit height against soil of unit weight 2, so that its horizontal thrust is the coefficient. */
    public static GroundProblem wall(Criterion strength, double roughness, Sense sense) {
        Mesh mesh = grid(new double[] {0, 0.5, 1, 2, 3.5, 6}, new double[] {-2, -1.5, -1, -0.5, 0});
        mesh = line(mesh, "wall", p -> p.x() == 0 && p.y() > -1);
        mesh = line(mesh, "below", p -> p.x() == 0 && p.y() < -1);
        return new GroundProblem(
                mesh,
                List.of(new Soil("soil", strength, 2)),
                List.of(Support.bedrock("below"), Support.fixed("base"), Support.fixed("right")),
                List.of(new RigidBody(
                        "wall", List.of(new Contact("wall", roughness)), Vec3.ZERO, List.of(Motion.ALONG_X))),
                List.of(Load.Weight.gravity(false), new Load.OnBody("wall", Vec3.X, Vec3.ZERO, 0, true)),
                sense);
    }

    /** A weightless unit block on a smooth base and against a smooth wall, under a multiplied pressure on its top. */
    public static GroundProblem specimen(Criterion strength, double pressure) {
        return new GroundProblem(
                box(1, 1, 2, 2),
                List.of(new Soil("soil", strength, 0)),
                List.of(Support.symmetry("left"), Support.symmetry("base")),
                List.of(),
                List.of(Load.Surface.pressure("top", pressure, true)),
                Sense.MAXIMISE);
    }

    public static GroundProblem minimised(GroundProblem p) {
        return new GroundProblem(p.mesh(), p.soils(), p.supports(), p.bodies(), p.loads(), Sense.MINIMISE);
    }

    public static Conclusion<PlaneFields> solve(GroundProblem problem, Strategy strategy, Target target) {
        return LimitAnalysis.run(
                PlaneGround.of(problem, strategy), target, new Execution(2, new Cancellation()), cycle -> {});
    }

    public static Conclusion<PlaneFields> solve(GroundProblem problem, double gap) {
        return solve(problem, Strategy.DEFAULT, new Target(gap, 3000, 25));
    }
}
