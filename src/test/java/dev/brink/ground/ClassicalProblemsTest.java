package dev.brink.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.ground.plane.PlaneFields;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.strength.Criterion;
import dev.brink.ground.strength.Linear;
import dev.brink.ground.strength.MohrCoulomb;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adaptive runs from coarse meshes must enclose what theory gives. */
class ClassicalProblemsTest {
    @Test
    void prandtlsFootingOnClay() {
        assertEncloses(Grounds.footing(MohrCoulomb.of(1, 0), 0, 0, 1), 2 + Math.PI, 0.02);
    }

    @Test
    void prandtlsFootingOnFrictionalSoil() {
        assertEncloses(Grounds.footing(MohrCoulomb.of(2, 20), 0, 0, 0), 2 * (nq(20) - 1) / tan(20), 0.03);
    }

    @Test
    void reissnersSurchargeOnWeightlessSand() {
        assertEncloses(Grounds.footing(MohrCoulomb.of(0, 30), 0, 3, 1), 3 * nq(30), 0.04);
    }

    /** By the method of characteristics, Nγ is 14.75 under a rough footing and 7.653 under a smooth one. */
    @ParameterizedTest
    @CsvSource({"1, 14.75", "0, 7.653"})
    void footingOnHeavySand(double roughness, double nGamma) {
        assertEncloses(Grounds.footing(MohrCoulomb.of(0, 30), 2, 0, roughness), nGamma, 0.15);
    }

    /** By the method of characteristics, for a rough footing and ρB/c = 4. */
    @Test
    void footingOnClayThatStrengthensWithDepth() {
        Criterion clay = MohrCoulomb.of(1, 0).withCohesion(Linear.withDepth(1, 0, 4));
        assertEncloses(Grounds.footing(clay, 0, 0, 1), 9.130, 0.03);
    }

    /** Davis and Booker's ρB/4. The answer goes as the root of any strength at the surface, and so of the residuals. */
    @Test
    void footingOnClayWithNoStrengthAtTheSurface() {
        Criterion clay = MohrCoulomb.of(1, 0).withCohesion(Linear.withDepth(0, 0, 4));
        assertEncloses(Grounds.footing(clay, 0, 0, 1), 1, 0.08);
    }

    /** The stress turns through a fan at the load's edge, so the bounds meet only if that node gains edges. */
    @Test
    void flexibleLoadOnClay() {
        GroundProblem rigid = Grounds.footing(MohrCoulomb.of(1, 0), 0, 0, 1);
        List<Load> loads = List.of(Load.Surface.pressure("footing", 1, true));
        assertEncloses(
                new GroundProblem(rigid.mesh(), rigid.soils(), rigid.supports(), List.of(), loads, Sense.MAXIMISE),
                2 + Math.PI,
                0.02);
    }

    /** The published bounds on γH/c are 3.7752 and 3.7776. */
    @Test
    void verticalCutInClay() {
        assertEncloses(Grounds.verticalCut(MohrCoulomb.of(1, 0)), 3.7764, 0.02);
    }

    @ParameterizedTest
    @CsvSource({"MAXIMISE, 0", "MINIMISE, 0", "MAXIMISE, 0.2", "MINIMISE, 0.1"})
    void rankinesThrustOnASmoothWall(Sense sense, double cohesion) {
        double root = tan(45 + sense.sign() * 15);
        double thrust = root * root + sense.sign() * 2 * cohesion * root;
        assertEncloses(Grounds.wall(MohrCoulomb.of(cohesion, 30), 0, sense), thrust, 0.08);
    }

    /** Coulomb's wedge is a mechanism, so it overstates the passive thrust; and friction adds to Rankine's. */
    @Test
    void passiveThrustOnARoughWallLiesBetweenRankinesAndCoulombs() {
        double phi = Math.toRadians(30);
        double delta = Math.toRadians(20);
        double root = Math.sqrt(Math.sin(phi + delta) * Math.sin(phi) / Math.cos(delta));
        double coulomb = Math.pow(Math.cos(phi) / (1 - root), 2);

        Bracket bracket = Grounds.solve(Grounds.wall(MohrCoulomb.of(0, 30), tan(20) / tan(30), Sense.MAXIMISE), 0.05)
                .bracket();

        assertThat(bracket.lower()).isGreaterThan(3);
        assertThat(bracket.upper()).isLessThan(coulomb);
    }

    private static double nq(double phi) {
        return Math.exp(Math.PI * tan(phi)) * Math.pow(tan(45 + phi / 2), 2);
    }

    private static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }

    private static void assertEncloses(GroundProblem problem, double exact, double gap) {
        Conclusion<PlaneFields> conclusion = Grounds.solve(problem, gap);
        assertThat(conclusion.outcome()).isEqualTo(Outcome.BOUNDED);
        assertThat(exact)
                .isBetween(conclusion.bracket().lower(), conclusion.bracket().upper());
        assertThat(conclusion.bracket().gap()).isLessThanOrEqualTo(gap);
        assertThat(conclusion.reachedSupports()).isEmpty();
    }
}
