package dev.brink.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.ground.plane.PlaneFields;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.strength.Criterion;
import dev.brink.ground.strength.CurvedStrength;
import dev.brink.ground.strength.Envelope;
import dev.brink.ground.strength.HoekBrown;
import dev.brink.ground.strength.Maksimovic;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.ground.strength.PowerLaw;
import dev.brink.ground.strength.Smoothed;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both bounds on the smooth route: with curved envelopes, and with Mohr-Coulomb's apex rounded. */
class CurvedGroundTest {
    private static final Target ONE_MESH = new Target(1e-3, 1000, 1);
    private static final PowerLaw CLAY = new PowerLaw(0.25, 0.5, 2);
    private static final HoekBrown ROCK = HoekBrown.ofRockMass(1, 50, 10, 0);

    /** Li's Table 8.6: the cone, the hyperbola and the power law with m = 1 agree to its three figures. */
    @Test
    void threeRoutesGiveOneAnswerForAVerticalCut() {
        Criterion cone = MohrCoulomb.of(1, 20);
        Bracket conic = onOneMesh(Grounds.verticalCut(cone)).bracket();
        Bracket rounded =
                onOneMesh(Grounds.verticalCut(new Smoothed(cone, 0.025))).bracket();
        Envelope line = new PowerLaw(1, 1 / Math.tan(Math.toRadians(20)), 1);
        Bracket straight =
                onOneMesh(Grounds.verticalCut(CurvedStrength.of(line))).bracket();
        for (Bracket smooth : List.of(rounded, straight)) {
            assertThat(smooth.lower()).isBetween(conic.lower() - 0.005, conic.lower() + 1e-4);
            assertThat(smooth.upper()).isBetween(conic.upper() - 1e-4, conic.upper() + 0.005);
        }
    }

    @Test
    void rockHasItsUnconfinedAndItsTensileStrength() {
        Criterion rock = CurvedStrength.of(ROCK);
        assertBrackets(onOneMesh(Grounds.specimen(rock, 1)), Math.pow(ROCK.s(), ROCK.a()));
        // With σ₁ = 0 and σ₃ = −t: t = (s − mb t)^a.
        double t = 0;
        for (int i = 0; i < 50; i++) {
            t = (ROCK.s() - Math.pow(t, 1 / ROCK.a())) / ROCK.mb();
        }
        assertBrackets(onOneMesh(Grounds.specimen(rock, -1)), t);
    }

    /** The circle through the origin touches τ² = k (σ + σt) when its diameter is k + 2√(k σt). */
    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1, 2})
    void aReducedParabolaHasItsUnconfinedStrength(double factor) {
        double k = CLAY.c0() * CLAY.c0() / (CLAY.tip() * factor * factor);
        assertBrackets(
                onOneMesh(Grounds.specimen(CurvedStrength.of(CLAY).reduced(factor), 1)),
                k + 2 * Math.sqrt(k * CLAY.tip()));
    }

    @Test
    void aCurvedSandLiesBetweenItsTwoAngles() {
        Envelope sand = new Maksimovic(Math.toRadians(30), Math.toRadians(15), 1);
        Bracket curved = passive(CurvedStrength.of(sand), 0.5);
        assertThat(curved.lower())
                .isGreaterThan(passive(MohrCoulomb.of(0, 30), 0.5).upper());
        assertThat(curved.upper())
                .isLessThan(passive(MohrCoulomb.of(0, 45), 0.5).lower());
    }

    @Test
    void aRougherWallMeetsMoreResistance() {
        Criterion clay = CurvedStrength.of(CLAY);
        assertThat(passive(clay, 0.7).lower()).isGreaterThan(passive(clay, 0).upper());
    }

    @Test
    void groundThatCannotStandIsReportedInWords() {
        for (Criterion weak : List.of(
                CurvedStrength.of(new PowerLaw(0.02, 0.1, 2)),
                CurvedStrength.of(new Maksimovic(0.5, 0.2, 1)),
                new Smoothed(MohrCoulomb.of(0.02, 20), 0.05))) {
            GroundProblem cut = Grounds.verticalCut(weak)
                    .withLoads(List.of(Load.Weight.gravity(false), Load.Surface.pressure("top", 1, true)));
            assertThat(Grounds.solve(cut, 0.05).outcome()).isEqualTo(Outcome.FAILS_UNDER_FIXED_LOADS);
        }
    }

    @Test
    void pressureAllRoundNeverCrushesRock() {
        GroundProblem block = Grounds.specimen(CurvedStrength.of(ROCK), 1)
                .withLoads(List.of(Load.Surface.pressure("top", 1, true), Load.Surface.pressure("right", 1, true)));
        assertThat(Grounds.solve(block, 0.05).outcome()).isEqualTo(Outcome.NEVER_COLLAPSES);
    }

    private static Bracket passive(Criterion strength, double roughness) {
        return onOneMesh(Grounds.wall(strength, roughness, Sense.MAXIMISE)).bracket();
    }

    private static Conclusion<PlaneFields> onOneMesh(GroundProblem problem) {
        return Grounds.solve(problem, Strategy.DEFAULT, ONE_MESH);
    }

    private static void assertBrackets(Conclusion<PlaneFields> conclusion, double exact) {
        assertThat(exact)
                .isBetween(conclusion.bracket().lower(), conclusion.bracket().upper());
        assertThat(conclusion.bracket().gap()).isLessThan(1e-3);
    }
}
