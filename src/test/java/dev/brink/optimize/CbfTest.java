package dev.brink.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CbfTest {
    private static Solution throughText(ConicProblem problem) {
        return CbfReader.solve(
                Cbf.lines(problem, List.of("two\nlines")).orElseThrow().collect(Collectors.joining()));
    }

    /** The least of x + y + 7 on the unit disc, with y = 2x and x ≤ 5, is 7 − 3/√5. */
    @Test
    void linearAndQuadraticConesKeepTheirOptimum() {
        ConicProblem.Builder builder = ConicProblem.builder();
        int x = builder.addVariable();
        int y = builder.addVariable();
        builder.requireNonNegative(Affine.of(-1, x).addConstant(5));
        builder.requireNormAtMost(Affine.constant(1), Affine.of(1, x), Affine.of(1, y));
        builder.requireZero(Affine.of(2, x).add(-1, y));
        Solution solution =
                throughText(builder.minimise(Affine.of(1, x).add(1, y).addConstant(7)));
        assertThat(solution.objective()).isCloseTo(7 - 3 / Math.sqrt(5), within(1e-4));
    }

    /** The greatest t with A − tI semidefinite is the least eigenvalue of A, which for this one is 2 − √2. */
    @Test
    void aSemidefiniteConeKeepsItsOptimum() {
        ConicProblem.Builder builder = ConicProblem.builder();
        int t = builder.addVariable();
        Affine diagonal = Affine.of(-1, t).addConstant(2);
        builder.requireSemidefinite(
                diagonal, diagonal, diagonal, Affine.constant(-1), Affine.constant(-1), new Affine());
        assertThat(throughText(builder.maximise(Affine.of(1, t))).objective())
                .isCloseTo(2 - Math.sqrt(2), within(1e-4));
    }
}
