package dev.brink.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.ground.plane.PlaneFields;
import dev.brink.ground.plane.PlaneGround;
import dev.brink.ground.problem.Contact;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.RigidBody;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.problem.Soil;
import dev.brink.ground.problem.Support;
import dev.brink.ground.strength.Criterion;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each way to end, and that nothing is claimed which a field does not prove. */
class OutcomeTest {
    private static final Criterion CLAY = MohrCoulomb.of(1, 0);

    @Test
    void aCutThatCannotStandFailsUnderItsFixedLoads() {
        GroundProblem cut = Grounds.verticalCut(MohrCoulomb.of(0.2, 0));

        assertInWords(
                cut.withLoads(List.of(Load.Weight.gravity(false), Load.Surface.pressure("top", 1, true))),
                Outcome.FAILS_UNDER_FIXED_LOADS);
    }

    @ParameterizedTest
    @EnumSource(Sense.class)
    void aFailureThatTheMultipliedLoadCannotReachIsFound(Sense sense) {
        GroundProblem cut = Grounds.verticalCut(MohrCoulomb.of(0.1, 0));
        GroundProblem problem = new GroundProblem(
                Grounds.line(cut.mesh(), "far", p -> p.y() == 1 && p.x() > 1.5),
                cut.soils(),
                cut.supports(),
                List.of(),
                List.of(Load.Weight.gravity(false), Load.Surface.pressure("far", 1, true)),
                sense);

        assertInWords(problem, Outcome.FAILS_UNDER_FIXED_LOADS);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 30", "0, 30"})
    void levelGroundNeverCollapsesUnderItsWeight(double cohesion, double friction) {
        GroundProblem cut = Grounds.verticalCut(MohrCoulomb.of(cohesion, friction));
        List<Support> tank = List.of(Support.bedrock("left"), Support.bedrock("base"), Support.bedrock("right"));

        assertInWords(
                new GroundProblem(cut.mesh(), cut.soils(), tank, List.of(), cut.loads(), Sense.MAXIMISE),
                Outcome.NEVER_COLLAPSES);
    }

    /** Enough pressure all round holds any sand, but it is not true that this block never collapses. */
    @Test
    void groundThatStandsOnlyUnderTheMultipliedLoadIsNotCalledSafe() {
        GroundProblem block = Grounds.specimen(MohrCoulomb.of(0, 30), 1)
                .withLoads(List.of(
                        Load.Surface.pressure("top", 5, false),
                        Load.Surface.pressure("top", 1, true),
                        Load.Surface.pressure("right", 1, true)));

        assertInWords(block, Outcome.FAILS_UNDER_FIXED_LOADS);
    }

    @ParameterizedTest
    @CsvSource({"20, NEVER_COLLAPSES", "33, COLLAPSES_AT_ZERO"})
    void aSlopeOfSandStandsAtAnyHeightOrNone(double angle, Outcome outcome) {
        double rise = Math.tan(Math.toRadians(angle));
        GroundProblem problem = new GroundProblem(
                Grounds.moved(Grounds.box(8, 1, 8, 2), p -> p.plus(Vec3.Y.times(rise * p.x()))),
                List.of(new Soil("soil", MohrCoulomb.of(0, 26), 1)),
                List.of(Support.bedrock("left"), Support.bedrock("base"), Support.bedrock("right")),
                List.of(),
                List.of(Load.Weight.gravity(true)),
                Sense.MAXIMISE);

        assertInWords(problem, outcome);
    }

    @Test
    void weightlessSandBearsNothing() {
        assertInWords(Grounds.footing(MohrCoulomb.of(0, 30), 0, 0, 1), Outcome.COLLAPSES_AT_ZERO);
    }

    /** A surcharge of 4.8c is safe, but the two edges that the first mesh has at its end cannot turn that stress. */
    @Test
    void aMeshTooCoarseForSafeStressesProvesNoFailure() {
        GroundProblem rigid = Grounds.footing(CLAY, 0, 0, 1);
        GroundProblem problem = new GroundProblem(
                Grounds.line(rigid.mesh(), "far", p -> p.y() == 0 && p.x() > 6),
                rigid.soils(),
                rigid.supports(),
                List.of(),
                List.of(Load.Surface.pressure("footing", 4.8, false), Load.Surface.pressure("far", 1, true)),
                Sense.MAXIMISE);

        Conclusion<PlaneFields> first = Grounds.solve(problem, Strategy.DEFAULT, Target.singleMesh());
        assertThat(first.outcome()).isEqualTo(Outcome.CYCLE_LIMIT);
        assertThat(first.bracket().lower()).isEqualTo(Double.NEGATIVE_INFINITY);
        Conclusion<PlaneFields> refined = Grounds.solve(problem, 0.1);
        assertThat(refined.outcome()).isEqualTo(Outcome.BOUNDED);
        assertThat(refined.bracket().lower()).isPositive();
    }

    /** Soil that dilates strongly locks in a few linear elements between rough walls. */
    @Test
    void aMeshTooCoarseToMoveProvesNoSafety() {
        GroundProblem problem = Grounds.footing(MohrCoulomb.of(1, 55), 0, 0, 1);
        Strategy linear = Strategy.DEFAULT.with(StressElement.LINEAR, VelocityElement.LINEAR_DISCONTINUOUS);

        Conclusion<PlaneFields> first = Grounds.solve(problem, linear, Target.singleMesh());
        assertThat(first.outcome()).isEqualTo(Outcome.CYCLE_LIMIT);
        assertThat(first.bracket().upper()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Grounds.solve(problem, linear, new Target(1.95, 1000, 20)).outcome())
                .isEqualTo(Outcome.BOUNDED);
    }

    @Test
    void aMechanismThatReachesTheEndOfTheModelIsReported() {
        GroundProblem problem = Grounds.footing(CLAY, 0, 0, 1);
        Mesh shallow = Grounds.moved(problem.mesh(), p -> new Vec3(p.x(), p.y() / 10, 0));

        assertThat(Grounds.solve(problem.withMesh(shallow), 0.05).reachedSupports())
                .containsExactly("base");
    }

    @Test
    void theElementLimitIsKeptAndUsed() {
        List<Cycle<PlaneFields>> cycles = new ArrayList<>();
        Conclusion<PlaneFields> conclusion = LimitAnalysis.run(
                PlaneGround.of(Grounds.footing(CLAY, 0, 0, 1), Strategy.DEFAULT),
                new Target(1e-6, 150, 50),
                Execution.serial(),
                cycles::add);

        assertThat(conclusion.outcome()).isEqualTo(Outcome.ELEMENT_LIMIT);
        assertThat(conclusion.last().orElseThrow().cellCount()).isBetween(130, 150);
        assertThat(2 + Math.PI)
                .isBetween(conclusion.bracket().lower(), conclusion.bracket().upper());
        assertThat(cycles).allMatch(cycle -> (cycle.marked().length > 0) == (cycle.number() < cycles.size()));
    }

    @Test
    void aStopKeepsTheBoundsSoFar() {
        Execution execution = new Execution(2, new Cancellation());
        CycleListener<PlaneFields> listener = new CycleListener<PlaneFields>() {
            private boolean armed;

            @Override
            public void cycle(Cycle<PlaneFields> cycle) {
                armed = true;
            }

            @Override
            public void progress(Progress progress) {
                if (armed) {
                    execution.cancellation().request();
                }
            }
        };

        Conclusion<PlaneFields> conclusion = LimitAnalysis.run(
                PlaneGround.of(Grounds.footing(CLAY, 0, 0, 1), Strategy.DEFAULT), Target.DEFAULT, execution, listener);

        assertThat(conclusion.outcome()).isEqualTo(Outcome.CANCELLED);
        assertThat(conclusion.last().orElseThrow().number()).isEqualTo(1);
        assertThat(2 + Math.PI)
                .isBetween(conclusion.bracket().lower(), conclusion.bracket().upper());
    }

    /** Any multiplier but zero slides the smooth body away, and at zero the cut falls. */
    @Test
    void aBoundOfZeroDoesNotHideAFailureUnderTheFixedLoads() {
        GroundProblem cut = Grounds.verticalCut(MohrCoulomb.of(0.2, 0));
        RigidBody sledge = new RigidBody("sledge", List.of(new Contact("top", 0)), Vec3.Y, RigidBody.FREE);
        List<Load> loads = List.of(Load.Weight.gravity(false), new Load.OnBody("sledge", Vec3.X, Vec3.Y, 0, true));
        GroundProblem problem =
                new GroundProblem(cut.mesh(), cut.soils(), cut.supports(), List.of(sledge), loads, Sense.MAXIMISE);

        assertInWords(problem, Outcome.FAILS_UNDER_FIXED_LOADS);
        assertInWords(problem.withSoils(List.of(new Soil("soil", CLAY, 1))), Outcome.COLLAPSES_AT_ZERO);
    }

    private static void assertInWords(GroundProblem problem, Outcome outcome) {
        Conclusion<PlaneFields> conclusion = Grounds.solve(problem, Strategy.DEFAULT, new Target(0.01, 600, 12));
        assertThat(conclusion.outcome()).isEqualTo(outcome);
        assertThat(conclusion.bracket()).isEqualTo(Bracket.UNKNOWN);
    }
}
