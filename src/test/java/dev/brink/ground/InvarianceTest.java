package dev.brink.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.ground.plane.PlaneGround;
import dev.brink.ground.problem.Contact;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.RigidBody;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.problem.Soil;
import dev.brink.ground.problem.Support;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds belong to the problem, and not to the way in which it is written down. */
class InvarianceTest {
    private static final Bracket PLAIN = solve(problem(1, 1, 0, Vec3.ZERO));

    @ParameterizedTest
    @CsvSource({"1000, 1e-3", "0.01, 5e7", "1e-6, 1e-9", "1e5, 1e12"})
    void units(double length, double stress) {
        assertSame(solve(problem(length, stress, 0, Vec3.ZERO)), 1);
    }

    @Test
    void theSizeOfTheMultipliedLoad() {
        GroundProblem problem = problem(1, 1, 0, Vec3.ZERO);
        for (double factor : new double[] {1e-9, 1e9}) {
            List<Load> loads = problem.loads().stream()
                    .map(load -> load instanceof Load.OnBody on
                            ? new Load.OnBody(on.body(), on.force().times(factor), on.point(), 0, true)
                            : load)
                    .toList();
            assertSame(solve(problem.withLoads(loads)), factor);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 2.5, -1.2})
    void rotationAndMapCoordinates(double angle) {
        assertSame(solve(problem(1, 1, angle, new Vec3(5e5, 4e6, 0))), 1);
    }

    @Test
    void numbering() {
        GroundProblem problem = problem(1, 1, 0, Vec3.ZERO);
        Mesh mesh = problem.mesh();
        Random random = new Random(3);
        int last = mesh.nodeCount() - 1;
        List<Vec3> nodes = new ArrayList<>(mesh.nodes());
        Collections.reverse(nodes);
        List<int[]> cells = new ArrayList<>();
        for (int[] cell : Grounds.cells(mesh)) {
            int turn = random.nextInt(3);
            cells.add(
                    IntStream.range(0, 3).map(k -> last - cell[(k + turn) % 3]).toArray());
        }
        Collections.shuffle(cells, random);
        Map<String, Group> lines = new HashMap<>();
        mesh.groups()
                .forEach((name, group) -> lines.put(
                        name,
                        Group.ofEdges(Arrays.stream(group.edges())
                                .map(node -> last - node)
                                .toArray())));

        assertSame(solve(problem.withMesh(layered(new Mesh(nodes, cells, lines)))), 1);
    }

    @Test
    void threads() {
        GroundProblem problem = problem(1, 1, 0, Vec3.ZERO);
        Target target = new Target(0, 1000, 3);

        assertThat(LimitAnalysis.run(PlaneGround.of(problem, Strategy.DEFAULT), target, Execution.serial(), cycle -> {})
                        .bracket())
                .isEqualTo(Grounds.solve(problem, Strategy.DEFAULT, target).bracket());
    }

    /** A partly rough footing that is free to tilt, under an inclined load, on two heavy layers. */
    private static GroundProblem problem(double length, double stress, double angle, Vec3 origin) {
        UnaryOperator<Vec3> turn =
                v -> v.times(Math.cos(angle)).plus(Vec3.Z.cross(v).times(Math.sin(angle)));
        UnaryOperator<Vec3> move = p -> turn.apply(p.times(length)).plus(origin);
        Vec3 force = turn.apply(new Vec3(0.1, -1, 0)).times(stress * length);
        return new GroundProblem(
                Grounds.moved(layered(Grounds.underStrip()), move),
                List.of(
                        new Soil("crust", MohrCoulomb.of(stress, 25).withCutOff(0.2 * stress), 2 * stress / length),
                        new Soil("clay", MohrCoulomb.of(0.8 * stress, 0), stress / length)),
                List.of(Support.symmetry("left"), Support.fixed("base"), Support.fixed("right")),
                List.of(new RigidBody("strip", List.of(new Contact("footing", 0.6)), origin, RigidBody.FREE)),
                List.of(
                        new Load.Weight(turn.apply(Grounds.DOWN), false),
                        Load.Surface.pressure("beside", 0.5 * stress, false),
                        new Load.OnBody("strip", force, move.apply(new Vec3(0.2, 0, 0)), 0, true)),
                Sense.MAXIMISE);
    }

    private static Mesh layered(Mesh mesh) {
        return Grounds.region(Grounds.region(mesh, "crust", p -> p.y() > -0.5), "clay", p -> p.y() < -0.5);
    }

    private static Bracket solve(GroundProblem problem) {
        return Grounds.solve(problem, Strategy.DEFAULT, Target.singleMesh()).bracket();
    }

    private static void assertSame(Bracket bracket, double factor) {
        assertThat(PLAIN.isFinite()).isTrue();
        assertThat(bracket.lower() * factor).isCloseTo(PLAIN.lower(), withinPercentage(2e-3));
        assertThat(bracket.upper() * factor).isCloseTo(PLAIN.upper(), withinPercentage(2e-3));
    }
}
