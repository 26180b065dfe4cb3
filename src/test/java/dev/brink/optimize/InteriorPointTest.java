package dev.brink.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Small problems whose answers follow by hand. */
class InteriorPointTest {
    private final ConicProblem.Builder builder = ConicProblem.builder();
    private final int x = builder.addVariable();
    private final int y = builder.addVariable();

    @Test
    void solvesALinearProgramWithItsShadowPrices() {
        builder.requireNonNegative(Affine.of(1, x));
        builder.requireNonNegative(Affine.of(1, y));
        int slack = builder.requireNonNegative(Affine.constant(4).add(-1, x));
        int second = builder.requireNonNegative(Affine.constant(12).add(-2, y));
        int third = builder.requireNonNegative(Affine.constant(18).add(-3, x).add(-2, y));
        Solution solution =
                InteriorPoint.solve(builder.maximise(Affine.of(3, x).add(5, y).addConstant(1)));

        assertThat(solution.outcome()).isEqualTo(Outcome.SOLVED);
        assertThat(solution.objective()).isCloseTo(37, within(1e-4));
        assertThat(solution.dualObjective()).isCloseTo(37, within(1e-4));
        assertThat(solution.values()).containsExactly(new double[] {2, 6}, within(1e-5));
        assertThat(solution.coneMultipliers(slack)[0]).isCloseTo(0, within(1e-5));
        assertThat(solution.coneMultipliers(second)[0]).isCloseTo(1.5, within(1e-5));
        assertThat(solution.coneMultipliers(third)[0]).isCloseTo(1, within(1e-5));
    }

    @Test
    void findsTheDistanceFromAPointToALine() {
        int distance = builder.addVariable();
        builder.requireNormAtMost(Affine.of(1, distance), Affine.of(1, x), Affine.of(1, y));
        int line = builder.requireZero(Affine.of(3, x).add(4, y).addConstant(-10));
        Solution solution = InteriorPoint.solve(builder.minimise(Affine.of(1, distance)));

        assertThat(solution.values()).containsExactly(new double[] {1.2, 1.6, 2}, within(1e-5));
        assertThat(solution.equalityMultiplier(line)).isCloseTo(0.2, within(1e-6));
    }

    @Test
    void provesThatALineMissesADisc() {
        int disc = builder.requireNormAtMost(Affine.constant(1), Affine.of(1, x), Affine.of(1, y));
        int line = builder.requireZero(Affine.of(1, x).addConstant(-2));
        Solution solution = InteriorPoint.solve(builder.minimise(Affine.of(1, y)));

        assertThat(solution.outcome()).isEqualTo(Outcome.INFEASIBLE);
        assertThat(solution.objective()).isNaN();
        double[] z = solution.coneMultipliers(disc);
        double multiplier = solution.equalityMultiplier(line);
        assertThat(new double[] {z[0] - 2 * multiplier, z[1] + multiplier, z[2]})
                .containsExactly(new double[] {-1, 0, 0}, within(1e-7));
        assertThat(Math.hypot(z[1], z[2])).isLessThanOrEqualTo(z[0]);
    }

    @Test
    void givesTheRayOfAnUnboundedProblem() {
        builder.requireNormAtMost(Affine.of(1, x), Affine.of(1, y), Affine.constant(1));
        Solution solution = InteriorPoint.solve(builder.maximise(Affine.of(2, y).add(-1, x)));

        assertThat(solution.outcome()).isEqualTo(Outcome.UNBOUNDED);
        assertThat(2 * solution.value(y) - solution.value(x)).isCloseTo(1, within(1e-12));
        assertThat(Math.abs(solution.value(y))).isLessThanOrEqualTo(solution.value(x) + 1e-8);
    }

    @Test
    void callsAProblemWithARayButNoPointInfeasible() {
        builder.requireNonNegative(Affine.of(1, x).addConstant(-1.001));
        builder.requireNonNegative(Affine.of(-1, x).addConstant(1));
        assertThat(InteriorPoint.solve(builder.minimise(Affine.of(1, y))).outcome())
                .isEqualTo(Outcome.INFEASIBLE);
    }

    @Test
    void toleratesRepeatedEqualitiesButNotContradictoryOnes() {
        builder.requireNormAtMost(Affine.constant(5), Affine.of(1, x), Affine.of(1, y));
        builder.requireZero(Affine.of(1, x).addConstant(-3));
        builder.requireZero(Affine.of(0.1, x).addConstant(-0.3));
        builder.requireZero(new Affine());
        assertThat(InteriorPoint.solve(builder.maximise(Affine.of(1, y))).objective())
                .isCloseTo(4, within(1e-5));

        builder.requireZero(Affine.of(1, x).addConstant(-3.1));
        assertThat(InteriorPoint.solve(builder.maximise(Affine.of(1, y))).outcome())
                .isEqualTo(Outcome.INFEASIBLE);
    }
}
