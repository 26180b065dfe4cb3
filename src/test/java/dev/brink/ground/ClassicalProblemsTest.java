package dev.brink.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.strength.MohrCoulomb;
import org.junit.jupiter.api.Test;

/** Adaptive runs from coarse meshes must enclose what theory gives. */
class ClassicalProblemsTest {
    @Test
    void prandtlsFootingOnClay() {
        assertEncloses(Grounds.footing(MohrCoulomb.of(1, 0), 0, 0, 1), 2 + Math.PI, 0.02);
    }

    private static void assertEncloses(GroundProblem problem, double exact, double gap) {
        Conclusion conclusion = Grounds.solve(problem, gap);
        assertThat(conclusion.outcome()).isEqualTo(Outcome.BOUNDED);
        assertThat(exact)
                .isBetween(conclusion.bracket().lower(), conclusion.bracket().upper());
        assertThat(conclusion.bracket().gap()).isLessThanOrEqualTo(gap);
    }
}
