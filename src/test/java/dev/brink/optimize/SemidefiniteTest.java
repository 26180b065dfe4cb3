package dev.brink.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SemidefiniteTest {
    /** The largest t for which M − tI is semidefinite is the smallest eigenvalue, here 2 − √2. */
    @Test
    void findsTheSmallestEigenvalue() {
        ConicProblem.Builder builder = ConicProblem.builder();
        int t = builder.addVariable();
        Affine diagonal = Affine.constant(2).add(-1, t);
        builder.requireSemidefinite(
                diagonal, diagonal, diagonal, Affine.constant(-1), Affine.constant(-1), new Affine());

        Solution solution = InteriorPoint.solve(builder.maximise(Affine.of(1, t)));

        assertThat(solution.objective()).isCloseTo(2 - Math.sqrt(2), within(1e-6));
    }

    /** Three unit vectors are furthest apart at 120°, where each product is −1/2. */
    @Test
    void findsTheMostOpposedCorrelations() {
        ConicProblem.Builder builder = ConicProblem.builder();
        int r = builder.addVariables(3);
        Affine one = Affine.constant(1);
        builder.requireSemidefinite(one, one, one, Affine.of(1, r), Affine.of(1, r + 1), Affine.of(1, r + 2));

        Solution solution = InteriorPoint.solve(
                builder.minimise(Affine.of(1, r).add(1, r + 1).add(1, r + 2)));

        assertThat(solution.values()).containsExactly(new double[] {-0.5, -0.5, -0.5}, within(1e-5));
    }
}
