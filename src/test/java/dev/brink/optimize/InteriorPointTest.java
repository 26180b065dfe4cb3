package dev.brink.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void solvesProblemsWithNoConesOrNothingAtAll() {
        assertThat(InteriorPoint.solve(ConicProblem.builder().minimise(Affine.constant(3)))
                        .objective())
                .isEqualTo(3);
        builder.requireZero(Affine.of(1, x).add(1, y).addConstant(-2));
        assertThat(InteriorPoint.solve(builder.minimise(Affine.of(1, x))).outcome())
                .isEqualTo(Outcome.UNBOUNDED);
        assertThat(InteriorPoint.solve(builder.minimise(Affine.of(2, x).add(2, y)))
                        .objective())
                .isCloseTo(4, within(1e-5));
    }

    @Test
    void judgesConstraintsOnConstantsAlone() {
        builder.requireNormAtMost(Affine.constant(5), Affine.constant(3), Affine.constant(4));
        builder.requireNormAtMost(new Affine(), new Affine());
        builder.requireNonNegative(Affine.of(1, x).addConstant(-1));
        assertThat(InteriorPoint.solve(builder.minimise(Affine.of(1, x))).objective())
                .isCloseTo(1, within(1e-5));
        builder.requireZero(Affine.constant(1));
        assertThat(InteriorPoint.solve(builder.minimise(Affine.of(1, x))).outcome())
                .isEqualTo(Outcome.INFEASIBLE);
    }

    @Test
    void losesNoAccuracyToALimitThatIsFarAway() {
        builder.requireNormAtMost(Affine.constant(5), Affine.of(1, x), Affine.of(1, y));
        builder.requireNonNegative(Affine.constant(1e10).add(-1, y));
        builder.requireZero(Affine.of(1, x).addConstant(-3));
        assertThat(InteriorPoint.solve(builder.maximise(Affine.of(1, y))).values())
                .containsExactly(new double[] {3, 4}, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e6, 1e9, 1e12})
    void reachesALimitThatIsFarAway(double limit) {
        builder.requireNormAtMost(Affine.constant(5), Affine.of(1, x));
        builder.requireNonNegative(Affine.constant(limit).add(-1, y).add(1, x));
        assertThat(InteriorPoint.solve(builder.maximise(Affine.of(1, y))).objective())
                .isCloseTo(limit + 5, within(2e-6 * limit));
    }

    /** Confined clay under its own weight: the pressures carry any load, and no cone sees them. */
    @Test
    void findsARayThatNoConeSees() {
        Affine above = new Affine();
        for (int layer = 0; layer < 2000; layer++) {
            int stress = builder.addVariables(2);
            builder.requireNormAtMost(Affine.constant(2), Affine.of(1, stress).add(-1, stress + 1));
            builder.requireZero(Affine.of(1, stress).add(-1, above).add(-0.01, x));
            above = Affine.of(1, stress);
        }
        assertThat(InteriorPoint.solve(builder.maximise(Affine.of(1, x))).outcome())
                .isEqualTo(Outcome.UNBOUNDED);
    }

    /** Cohesionless soil at a free surface: the only feasible point is the cone's apex. */
    @Test
    void solvesAProblemWithNoInterior() {
        builder.requireNormAtMost(Affine.of(0.5, x), Affine.of(1, x), Affine.of(1, y));
        Solution solution = InteriorPoint.solve(builder.maximise(Affine.of(1, y).addConstant(1)));
        assertThat(solution.objective()).isCloseTo(1, within(1e-7));
    }

    /** On a hyperbola's branch xy ≥ 1, x comes as close to zero as one likes, but cannot reach it. */
    @Test
    void claimsNoOptimumForAProblemThatIsOnlyJustInfeasible() {
        builder.requireNormAtMost(Affine.of(1, x).add(1, y), Affine.of(1, x).add(-1, y), Affine.constant(2));
        builder.requireZero(Affine.of(1, x));
        assertThat(InteriorPoint.solve(builder.minimise(Affine.of(1, y))).outcome())
                .isIn(Outcome.INFEASIBLE, Outcome.STALLED);
    }

    @Test
    void namesThePlaceOfABadNumberOrVariable() {
        assertThatThrownBy(() -> builder.requireZero(Affine.of(Double.NaN, y)))
                .hasMessage("equality 0 multiplies variable 1 by NaN");
        assertThatThrownBy(() -> builder.requireNormAtMost(Affine.of(1, x), Affine.of(1, 2)))
                .hasMessage("cone 0 uses the unknown variable 2");
        assertThatThrownBy(() -> builder.minimise(Affine.constant(Double.POSITIVE_INFINITY)))
                .hasMessage("the objective has the constant Infinity");
    }
}
