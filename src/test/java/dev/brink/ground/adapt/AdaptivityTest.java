package dev.brink.ground.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.ground.Bracket;
import dev.brink.ground.Grounds;
import dev.brink.ground.LimitAnalysis;
import dev.brink.ground.Strategy;
import dev.brink.ground.Target;
import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.ground.plane.PlaneGround;
import dev.brink.ground.problem.Contact;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Motion;
import dev.brink.ground.problem.RigidBody;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.mesh.refine.Scheme;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdaptivityTest {
    private static final GroundProblem FOOTING = Grounds.footing(MohrCoulomb.of(1, 0), 0, 0, 1);
    private static final Strategy CHEAP =
            Strategy.DEFAULT.with(StressElement.LINEAR, VelocityElement.QUADRATIC_DISCONTINUOUS);
    private static final Target BUDGET = new Target(0, 200, 30);
    private static final double UNIFORM_GAP = Grounds.solve(FOOTING, CHEAP.with(Scheme.UNIFORM), new Target(0, 250, 2))
            .bracket()
            .gap();

    @ParameterizedTest
    @EnumSource(Indicator.class)
    void everyIndicatorBeatsUniformRefinement(Indicator indicator) {
        assertBeatsUniform(CHEAP.with(indicator));
    }

    @ParameterizedTest
    @EnumSource(names = {"NEWEST_VERTEX", "RED_GREEN"})
    void soDoesEveryLocalScheme(Scheme scheme) {
        assertBeatsUniform(CHEAP.with(scheme).with(new Marking.AboveMean(0.5)));
    }

    @Test
    void bisectionNeverLoosensABound() {
        List<Bracket> brackets = new ArrayList<>();
        LimitAnalysis.run(
                PlaneGround.of(FOOTING, CHEAP), BUDGET, Execution.serial(), cycle -> brackets.add(cycle.bracket()));

        for (int i = 1; i < brackets.size(); i++) {
            assertThat(brackets.get(i).lower())
                    .isGreaterThan(brackets.get(i - 1).lower() - 1e-4);
            assertThat(brackets.get(i).upper()).isLessThan(brackets.get(i - 1).upper() + 1e-4);
        }
    }

    /** A sledge far away slides at 5.3 on any mesh, and at first draws the mechanism and all of the gap to itself. */
    @Test
    void whatHoldsBackTheSafeStressesIsRefinedWhereverTheMechanismIs() {
        GroundProblem problem = new GroundProblem(
                Grounds.line(FOOTING.mesh(), "far", p -> p.y() == 0 && p.x() > 6),
                FOOTING.soils(),
                FOOTING.supports(),
                List.of(new RigidBody("sledge", List.of(new Contact("far", 0.1)), Vec3.ZERO, List.of(Motion.ALONG_X))),
                List.of(
                        Load.Surface.pressure("footing", 1, true),
                        new Load.OnBody("sledge", Vec3.X.times(0.4 / 5.3), Vec3.ZERO, 0, true)),
                Sense.MAXIMISE);

        assertThat(Grounds.solve(problem, CHEAP, Target.singleMesh()).bracket().upper())
                .isCloseTo(5.3, within(1e-4));
        Bracket bracket =
                Grounds.solve(problem, CHEAP, new Target(0.025, 600, 20)).bracket();
        assertThat(2 + Math.PI).isBetween(bracket.lower(), bracket.upper());
        assertThat(bracket.gap()).isLessThan(0.025);
    }

    @Test
    void markingRulesTakeTheWorstCells() {
        double[] indicator = {1, 10, 0, 6, 3};

        assertThat(new Marking.FractionOfTotal(0.5).mark(indicator)).containsExactly(1);
        assertThat(new Marking.FractionOfTotal(0.81).mark(indicator)).containsExactly(1, 3, 4);
        assertThat(new Marking.FractionOfCells(0.4).mark(indicator)).containsExactly(1, 3);
        assertThat(new Marking.AboveMean(0.5).mark(indicator)).containsExactly(1, 3);
        assertThat(new Marking.AboveMean(9).mark(indicator)).containsExactly(1);
    }

    @Test
    void theFootingsEdgeIsItsOnlySingularPoint() {
        assertThat(Arrays.stream(Singularities.of(FOOTING)).mapToObj(FOOTING.mesh()::node))
                .containsExactly(new Vec3(0.5, 0, 0));
    }

    private static void assertBeatsUniform(Strategy strategy) {
        Bracket bracket = Grounds.solve(FOOTING, strategy, BUDGET).bracket();
        assertThat(2 + Math.PI).isBetween(bracket.lower(), bracket.upper());
        assertThat(bracket.gap()).isLessThan(UNIFORM_GAP);
    }
}
