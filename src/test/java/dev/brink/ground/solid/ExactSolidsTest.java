package dev.brink.ground.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.ground.Bracket;
import dev.brink.ground.Discretisation;
import dev.brink.ground.LimitAnalysis;
import dev.brink.ground.Outcome;
import dev.brink.ground.Target;
import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.solid.problem.SolidLoad;
import dev.brink.ground.solid.problem.SolidProblem;
import dev.brink.ground.solid.problem.SolidProblem.Body;
import dev.brink.ground.solid.problem.SolidProblem.Hold;
import dev.brink.ground.solid.problem.SolidProblem.Stratum;
import dev.brink.ground.solid.problem.Twist;
import dev.brink.ground.solid.strength.DruckerPrager;
import dev.brink.ground.solid.strength.DruckerPrager.Match;
import dev.brink.ground.solid.strength.Pyramid;
import dev.brink.ground.solid.strength.Strength;
import dev.brink.ground.strength.Linear;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems whose exact fields six tetrahedra can hold, so that both bounds must meet the answer. */
class ExactSolidsTest {
    private static final SolidStrategy QUADRATIC =
            Solids.elements(StressElement.QUADRATIC, VelocityElement.QUADRATIC_DISCONTINUOUS);
    private static final double PHI = Math.toRadians(30);

    private static void assertExact(SolidProblem problem, SolidStrategy strategy, double exact) {
        Bracket bracket = Solids.solve(problem, strategy).bracket();
        assertThat(bracket.lower()).isBetween(exact - 2e-4 * exact, exact);
        assertThat(bracket.upper()).isBetween(exact, exact + 2e-4 * exact);
    }

    @ParameterizedTest
    @CsvSource({
        "LINEAR, LINEAR_DISCONTINUOUS",
        "LINEAR, QUADRATIC",
        "QUADRATIC, QUADRATIC_DISCONTINUOUS",
        "QUADRATIC, CUBIC",
        "CUBIC, CUBIC_DISCONTINUOUS"
    })
    void everyElementFindsTheUnconfinedStrength(StressElement stresses, VelocityElement velocities) {
        SolidStrategy strategy = Solids.elements(stresses, velocities);
        assertExact(Solids.sample(Pyramid.of(3, 30), 1), strategy, 6 * Math.sqrt(3));
        assertExact(Solids.sample(Pyramid.of(3, 0), 1), strategy, 6);
    }

    @Test
    void tensionIsLimitedByTheCriterionOrItsCutOff() {
        assertExact(Solids.sample(Pyramid.of(3, 30), -1), QUADRATIC, 6 / Math.sqrt(3));
        assertExact(Solids.sample(new Pyramid(Linear.constant(3), PHI, 0.7), -1), QUADRATIC, 0.7);
        assertExact(
                Solids.sample(new DruckerPrager(Linear.constant(3), PHI, Match.EXTENSION), -1),
                QUADRATIC,
                6 / Math.sqrt(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 30, 42})
    void theConeMatchedInCompressionHasTheSameUnconfinedStrength(double degrees) {
        double phi = Math.toRadians(degrees);
        Strength cone = new DruckerPrager(Linear.constant(1), phi, Match.COMPRESSION);
        assertExact(Solids.sample(cone, 1), QUADRATIC, 2 * Math.tan(Math.PI / 4 + phi / 2));
    }

    /** γH²K/2 ± 2√K ∫c dz, with K = 3 or 1/3. */
    @Test
    void aSmoothWallMeetsRankinesThrusts() {
        Linear gaining = new Linear(1, 0, 0, -2);
        double passive = 18 * 3 / 2.0 + 2 * Math.sqrt(3) * 2;
        assertExact(
                Solids.wall(new Pyramid(gaining, PHI, Double.POSITIVE_INFINITY), 18, Sense.MAXIMISE),
                QUADRATIC,
                passive);
        assertExact(
                Solids.wall(new DruckerPrager(gaining, PHI, Match.INSCRIBED), 18, Sense.MAXIMISE), QUADRATIC, passive);
        assertExact(Solids.wall(Pyramid.of(0, 30), 18, Sense.MAXIMISE), QUADRATIC, 27);
        assertExact(Solids.wall(Pyramid.of(0, 30), 18, Sense.MINIMISE), QUADRATIC, 3);
    }

    private static SolidProblem plate(double roughness, List<Twist> freedoms, SolidLoad... loads) {
        return new SolidProblem(
                Solids.cube(Mat3.IDENTITY),
                List.of(new Stratum("all", Pyramid.of(2, 30), 0)),
                Stream.concat(
                                Stream.of("x0", "x1", "y0", "y1", "base").map(face -> Solids.support(face, 1)),
                                Stream.of(new Hold("top", roughness, 0, false)))
                        .toList(),
                List.of(new Body("plate", freedoms)),
                List.of(loads),
                Sense.MAXIMISE);
    }

    @Test
    void aPlateSlidesInAnyDirectionOnItsShareOfTheStrength() {
        SolidProblem problem = plate(
                0.4,
                Stream.of(Vec3.X, Vec3.Y, Vec3.Z).map(Twist::along).toList(),
                new SolidLoad.OnBody(0, Solids.DOWN.times(5), Vec3.ZERO, Vec3.ZERO, false),
                new SolidLoad.OnBody(0, new Vec3(0.6, 0.8, 0), Vec3.ZERO, Vec3.ZERO, true));
        assertExact(problem, QUADRATIC, 0.4 * (2 + 5 * Math.tan(PHI)));
    }

    /** The torque is r·c times the integral of the distance from the centre of a unit square. */
    @Test
    void theTorqueThatSpinsAPlateIsBracketed() {
        SolidProblem problem = plate(
                        0.3,
                        List.of(Twist.about(new Vec3(0.5, 0.5, 0), Vec3.Z)),
                        new SolidLoad.OnBody(0, Vec3.ZERO, Vec3.ZERO, Vec3.Z, true))
                .withStrength(soil -> Pyramid.of(2, 0));
        double exact = 0.3 * 2 * (Math.sqrt(2) + Math.log(1 + Math.sqrt(2))) / 6;

        Bracket bracket = LimitAnalysis.run(
                        new SolidGround(problem, QUADRATIC), new Target(0.1, 300, 9), Execution.serial(), cycle -> {})
                .bracket();

        assertThat(exact).isBetween(bracket.lower(), bracket.upper());
        assertThat(bracket.gap()).isLessThan(0.1);
    }

    @Test
    void reducedStrengthIsSolvedOnTheSameMesh() {
        Discretisation<SolidFields> weaker = new SolidGround(Solids.sample(Pyramid.of(3, 60), 1), QUADRATIC).reduced(3);
        assertThat(weaker.solve(1e-6, Execution.serial(), step -> {})
                        .bounds()
                        .bracket()
                        .upper())
                .isCloseTo(2 * Math.sqrt(3), within(1e-3));
    }

    @Test
    void someAnswersAreWords() {
        assertThat(Solids.solve(Solids.sample(Pyramid.of(0, 30), 1), QUADRATIC).outcome())
                .isEqualTo(Outcome.COLLAPSES_AT_ZERO);
        SolidProblem confined = plate(
                1, List.of(Twist.along(Vec3.Z)), new SolidLoad.OnBody(0, Solids.DOWN, Vec3.ZERO, Vec3.ZERO, true));
        assertThat(Solids.solve(confined, QUADRATIC).outcome()).isEqualTo(Outcome.NEVER_COLLAPSES);
    }
}
