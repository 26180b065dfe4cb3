package dev.brink.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.ground.problem.Contact;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Motion;
import dev.brink.ground.problem.RigidBody;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.problem.Soil;
import dev.brink.ground.problem.Support;
import dev.brink.ground.strength.Linear;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems whose exact fields every element can hold, so that both bounds must meet on a coarse mesh. */
class PatchTest {
    static Stream<Strategy> elements() {
        return Stream.of(
                Strategy.DEFAULT.with(StressElement.LINEAR, VelocityElement.LINEAR_DISCONTINUOUS),
                Strategy.DEFAULT.with(StressElement.LINEAR, VelocityElement.QUADRATIC),
                Strategy.DEFAULT.with(StressElement.QUADRATIC, VelocityElement.QUADRATIC_DISCONTINUOUS),
                Strategy.DEFAULT.with(StressElement.QUADRATIC, VelocityElement.CUBIC),
                Strategy.DEFAULT.with(StressElement.CUBIC, VelocityElement.CUBIC_DISCONTINUOUS));
    }

    @ParameterizedTest
    @MethodSource("elements")
    void unconfinedCompressionAndTension(Strategy strategy) {
        assertExact(Grounds.specimen(MohrCoulomb.of(3, 0), 1), strategy, 6);
        assertExact(Grounds.specimen(MohrCoulomb.of(3, 30), 1), strategy, 6 * Math.sqrt(3));
        assertExact(Grounds.specimen(MohrCoulomb.of(3, 30), -1), strategy, 6 / Math.sqrt(3));
    }

    @ParameterizedTest
    @MethodSource("elements")
    void aCutOffLimitsTensionAndLeavesCompressionAlone(Strategy strategy) {
        assertExact(Grounds.specimen(MohrCoulomb.of(3, 0).withCutOff(1), -1), strategy, 1);
        assertExact(Grounds.specimen(MohrCoulomb.of(3, 30).withCutOff(1), -1), strategy, 1);
        assertExact(Grounds.specimen(MohrCoulomb.of(3, 30).withCutOff(0), 1), strategy, 6 * Math.sqrt(3));
    }

    @ParameterizedTest
    @MethodSource("elements")
    void confinedSandFailsActivelyAndPassively(Strategy strategy) {
        GroundProblem problem = Grounds.specimen(MohrCoulomb.of(0, 30), 1)
                .withLoads(List.of(Load.Surface.pressure("top", 1, true), Load.Surface.pressure("right", 6, false)));

        assertExact(problem, strategy, 18);
        assertExact(Grounds.minimised(problem), strategy, 2);
    }

    @ParameterizedTest
    @MethodSource("elements")
    void clayInAFluidOfItsOwnWeightIsAsIfWeightless(Strategy strategy) {
        GroundProblem problem = Grounds.specimen(MohrCoulomb.of(3, 0), 1)
                .withSoils(List.of(new Soil("soil", MohrCoulomb.of(3, 0), 5)))
                .withLoads(List.of(
                        Load.Weight.gravity(false),
                        Load.Surface.pressure("top", 1, true),
                        new Load.Surface("right", Linear.withDepth(2, 1, 5), Vec3.ZERO, false)));

        assertExact(problem, strategy, 8);
        assertExact(Grounds.minimised(problem), strategy, -4);
    }

    @ParameterizedTest
    @MethodSource("elements")
    void columnsOfTwoSoilsUnderOnePlatenShareTheLoad(Strategy strategy) {
        Mesh mesh = Grounds.region(Grounds.box(1, 1, 2, 2), "weak", p -> p.x() < 0.5);
        List<Soil> soils =
                List.of(new Soil("weak", MohrCoulomb.of(1, 0), 0), new Soil("strong", MohrCoulomb.of(4, 0), 0));

        assertExact(
                platen(Grounds.region(mesh, "strong", p -> p.x() > 0.5), 0.5, List.of(Motion.ALONG_Y))
                        .withSoils(soils),
                strategy,
                5);
    }

    /** With c = 1 + 2x, the strength 2c of the block sums to 4 and acts at x = 7/12. */
    @ParameterizedTest
    @MethodSource("elements")
    void aFreePlatenCarriesTheWholeStrengthWhenLoadedAtItsCentre(Strategy strategy) {
        List<Soil> clay = List.of(new Soil("soil", MohrCoulomb.of(1, 0).withCohesion(new Linear(1, 2, 0)), 0));
        Mesh mesh = Grounds.box(1, 1, 2, 2);

        assertExact(platen(mesh, 7 / 12.0, RigidBody.FREE).withSoils(clay), strategy, 4);
        Bracket eccentric = Grounds.solve(
                        platen(mesh, 0.9, RigidBody.FREE).withSoils(clay), strategy, Target.singleMesh())
                .bracket();
        assertThat(eccentric.upper()).isLessThan(3.5);
    }

    @ParameterizedTest
    @MethodSource("elements")
    void aBodySlidesAtItsShareOfTheSoilsStrength(Strategy strategy) {
        RigidBody sledge = new RigidBody(
                "sledge", List.of(new Contact("top", 0.4)), Vec3.Y, List.of(Motion.ALONG_X, Motion.ALONG_Y));
        GroundProblem problem = new GroundProblem(
                Grounds.box(1, 1, 2, 2),
                List.of(new Soil("soil", MohrCoulomb.of(2, 45), 0)),
                List.of(Support.bedrock("base"), Support.bedrock("left"), Support.bedrock("right")),
                List.of(sledge),
                List.of(
                        new Load.OnBody("sledge", Grounds.DOWN.times(3), Vec3.Y, 0, false),
                        new Load.OnBody("sledge", Vec3.X, Vec3.Y, 0, true)),
                Sense.MAXIMISE);

        assertExact(problem, strategy, 0.4 * (2 + 3));
    }

    /** The block slides on the weak layer's top or its bottom, whichever way the cells are numbered. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void slipBetweenTwoSoilsIsInTheWeaker(boolean weakAbove) {
        Mesh mesh = Grounds.region(Grounds.box(1, 1, 1, 2), "weak", p -> (p.y() > 0.5) == weakAbove);
        mesh = Grounds.region(mesh, "strong", p -> (p.y() > 0.5) != weakAbove);
        mesh = Grounds.line(mesh, "upper", p -> p.y() > 0.5 && (p.x() == 0 || p.x() == 1 || p.y() == 1));
        mesh = Grounds.line(mesh, "lower", p -> p.y() < 0.5 && (p.x() == 0 || p.x() == 1 || p.y() == 0));
        GroundProblem shearBox = new GroundProblem(
                mesh,
                List.of(new Soil("weak", MohrCoulomb.of(2, 0), 0), new Soil("strong", MohrCoulomb.of(9, 0), 0)),
                List.of(Support.bedrock("lower")),
                List.of(new RigidBody("box", List.of(new Contact("upper", 1)), Vec3.Y, List.of(Motion.ALONG_X))),
                List.of(new Load.OnBody("box", Vec3.X, Vec3.Y, 0, true)),
                Sense.MAXIMISE);

        elements().forEach(strategy -> assertExact(shearBox, strategy, 2));
    }

    private static GroundProblem platen(Mesh mesh, double loadAt, List<Motion> freedoms) {
        return new GroundProblem(
                mesh,
                List.of(),
                List.of(Support.symmetry("base")),
                List.of(new RigidBody("platen", List.of(new Contact("top", 0)), Vec3.Y, freedoms)),
                List.of(new Load.OnBody("platen", Grounds.DOWN, new Vec3(loadAt, 1, 0), 0, true)),
                Sense.MAXIMISE);
    }

    private static void assertExact(GroundProblem problem, Strategy strategy, double exact) {
        Bracket bracket = Grounds.solve(problem, strategy, Target.singleMesh()).bracket();
        assertThat(exact).isBetween(bracket.lower(), bracket.upper());
        assertThat(bracket.gap()).isLessThan(2e-5);
    }
}
