package dev.brink.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmoothConeTest {
    /** x⁴ + y⁴ ≤ 1, whose Hessian vanishes along both axes. */
    private static final SmoothFunction QUARTIC = new SmoothFunction() {
        @Override
        public double[] inside() {
            return new double[2];
        }

        @Override
        public double value(double[] x) {
            return Math.pow(x[0], 4) + Math.pow(x[1], 4) - 1;
        }

        @Override
        public void differentiate(double[] x, double[] gradient, double[] hessian) {
            Arrays.setAll(gradient, i -> 4 * Math.pow(x[i], 3));
            Arrays.setAll(hessian, i -> i % 3 == 0 ? 12 * x[i / 3] * x[i / 3] : 0);
        }
    };

    /** eˣ ≤ y */
    private static final SmoothFunction EXPONENTIAL = new SmoothFunction() {
        @Override
        public double[] inside() {
            return new double[] {0, 2};
        }

        @Override
        public double value(double[] x) {
            return Math.exp(x[0]) - x[1];
        }

        @Override
        public void differentiate(double[] x, double[] gradient, double[] hessian) {
            Arrays.setAll(gradient, i -> i == 0 ? Math.exp(x[0]) : -1);
            Arrays.setAll(hessian, i -> i == 0 ? Math.exp(x[0]) : 0);
        }
    };

    private final ConicProblem.Builder builder = ConicProblem.builder();
    private final int x = builder.addVariable();
    private final int y = builder.addVariable();

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 3e5})
    void theSupportOfANormIsTheDualNormInAnyUnit(double unit) {
        Random random = new Random(3);
        Affine objective = new Affine();
        double expected = 0;
        for (int i = 0; i < 50; i++) {
            int first = builder.addVariables(2);
            double a = random.nextGaussian();
            double b = random.nextGaussian();
            builder.requireSmooth(QUARTIC, unit, Affine.of(1, first), Affine.of(1, first + 1));
            objective.add(a, first).add(b, first + 1);
            expected += unit * Math.pow(Math.pow(Math.abs(a), 4.0 / 3) + Math.pow(Math.abs(b), 4.0 / 3), 0.75);
        }
        Solution solution = InteriorPoint.solve(builder.maximise(objective));
        assertThat(solution.objective()).isCloseTo(expected, within(1e-6 * expected));
        assertThat(solution.dualObjective()).isCloseTo(expected, within(1e-6 * expected));
    }

    @Test
    void aMultiplierIsTheSlopeOfTheOptimum() {
        builder.requireSmooth(EXPONENTIAL, 1, Affine.of(1, x), Affine.of(1, y));
        int equality = builder.requireZero(Affine.of(-1, y).addConstant(20));
        Solution solution = InteriorPoint.solve(builder.maximise(Affine.of(1, x)));
        assertThat(solution.objective()).isCloseTo(Math.log(20), within(1e-5));
        assertThat(solution.equalityMultiplier(equality)).isCloseTo(1.0 / 20, within(1e-6));
    }

    @Test
    void aPointOutsideIsInfeasible() {
        builder.requireSmooth(QUARTIC, 1, Affine.of(1, x), Affine.of(1, y));
        builder.requireNonNegative(Affine.of(1, x).add(1, y).addConstant(-2));
        assertThat(InteriorPoint.solve(builder.maximise(Affine.of(1, x))).outcome())
                .isEqualTo(Outcome.INFEASIBLE);
    }

    @Test
    void aSetWithoutEndIsUnbounded() {
        builder.requireSmooth(EXPONENTIAL, 1, Affine.of(1, x), Affine.of(1, y));
        assertThat(InteriorPoint.solve(builder.minimise(Affine.of(1, x))).outcome())
                .isEqualTo(Outcome.UNBOUNDED);
    }

    @Test
    void theArgumentsMustFitTheFunction() {
        assertThatThrownBy(() -> builder.requireSmooth(QUARTIC, 1, Affine.of(1, x)))
                .hasMessageContaining("2 arguments");
    }
}
