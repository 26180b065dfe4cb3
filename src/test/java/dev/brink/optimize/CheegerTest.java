package dev.brink.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.CancelledException;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Limit analysis at its simplest: a square plug of rigid-plastic material is pushed along a pipe. The collapse pressure
 * gradient is the square's Cheeger constant, 2 + √π, times the strength over the side.
 */
class CheegerTest {
    private static final double EXACT = 2 + Math.sqrt(Math.PI);

    @Test
    void staticAndKinematicFormsAgreeAndConvergeToTheExactLoad() {
        double coarse = InteriorPoint.solve(stresses(20, 1, 1)).objective();
        Solution fine = InteriorPoint.solve(stresses(40, 1, 1));
        Solution kinematic = InteriorPoint.solve(velocities(40));

        assertThat(kinematic.objective()).isCloseTo(fine.objective(), within(2e-6 * EXACT));
        assertThat(fine.objective() - EXACT).isBetween(0.0, 0.7 * (coarse - EXACT));
        assertThat(Math.max(fine.iterations(), kinematic.iterations())).isLessThan(30);
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 1e8", "1e4, 1e-6", "1e5, 1e9", "1e-6, 1e-9"})
    void givesOneAnswerInAnyUnits(double side, double strength) {
        double expected = InteriorPoint.solve(stresses(10, 1, 1)).objective();
        assertThat(InteriorPoint.solve(stresses(10, side, strength)).objective() * side / strength)
                .isCloseTo(expected, within(2e-6 * expected));
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        ConicProblem problem = stresses(110, 1, 1);
        Settings brief = Settings.DEFAULT.withGap(1e-2).withFeasibility(1e-4);
        Solution serial = InteriorPoint.solve(problem, brief, Execution.serial(), progress -> {});
        Solution parallel = InteriorPoint.solve(problem, brief, new Execution(3, new Cancellation()), progress -> {});
        assertThat(serial.outcome()).isEqualTo(Outcome.SOLVED);
        assertThat(parallel.values()).isEqualTo(serial.values());
    }

    @Test
    void reportsEachIterationAndStopsWithinOne() {
        Execution execution = Execution.serial();
        List<Progress> heard = new ArrayList<>();
        assertThatThrownBy(() -> InteriorPoint.solve(stresses(10, 1, 1), Settings.DEFAULT, execution, progress -> {
                    heard.add(progress);
                    if (heard.size() == 5) {
                        execution.cancellation().request();
                    }
                }))
                .isInstanceOf(CancelledException.class);
        assertThat(heard).hasSize(5).extracting(Progress::fraction).isSorted().allMatch(f -> f >= 0 && f < 1);
    }

    @Test
    void givesNoOptimumWhenTheIterationsRunOut() {
        Solution solution = InteriorPoint.solve(
                stresses(10, 1, 1), Settings.DEFAULT.withMaxIterations(2), Execution.serial(), progress -> {});
        assertThat(solution.outcome()).isEqualTo(Outcome.STALLED);
        assertThat(solution.objective()).isNaN();
    }

    /** A shear stress in each triangle, in weak equilibrium at each inner node. */
    private static ConicProblem stresses(int n, double side, double strength) {
        ConicProblem.Builder builder = ConicProblem.builder();
        int load = builder.addVariable();
        List<Affine> forces = new ArrayList<>();
        for (int node = 0; node < (n - 1) * (n - 1); node++) {
            forces.add(Affine.of(-side * side / (n * n), load));
        }
        for (int[] triangle : triangles(n)) {
            int stress = builder.addVariables(2);
            builder.requireNormAtMost(Affine.constant(strength), Affine.of(1, stress), Affine.of(1, stress + 1));
            for (int end = 0; end < 4; end++) {
                if (triangle[end] >= 0) {
                    forces.get(triangle[end]).add((end % 2 - 0.5) * side / n, stress + end / 2);
                }
            }
        }
        forces.forEach(builder::requireZero);
        return builder.maximise(Affine.of(1, load));
    }

    /** Its dual: the least dissipation for unit power, where the cones tie all variables into one group. */
    private static ConicProblem velocities(int n) {
        ConicProblem.Builder builder = ConicProblem.builder();
        Affine power = Affine.constant(-1);
        for (int node = 0; node < (n - 1) * (n - 1); node++) {
            power.add(1.0 / (n * n), builder.addVariable());
        }
        builder.requireZero(power);
        Affine dissipation = new Affine();
        for (int[] triangle : triangles(n)) {
            Affine[] slope = {new Affine(), new Affine()};
            for (int end = 0; end < 4; end++) {
                if (triangle[end] >= 0) {
                    slope[end / 2].add((2 * (end % 2) - 1) * n, triangle[end]);
                }
            }
            int rate = builder.addVariable();
            builder.requireNormAtMost(Affine.of(1, rate), slope);
            dissipation.add(0.5 / (n * n), rate);
        }
        return builder.minimise(dissipation);
    }

    /** The ends of each right triangle's two legs, in ascending x and y. Nodes on the wall are -1. */
    private static List<int[]> triangles(int n) {
        List<int[]> triangles = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                for (int upper = 0; upper < 2; upper++) {
                    triangles.add(new int[] {
                        node(i, j + upper, n),
                        node(i + 1, j + upper, n),
                        node(i + upper, j, n),
                        node(i + upper, j + 1, n)
                    });
                }
            }
        }
        return triangles;
    }

    private static int node(int i, int j, int n) {
        return i == 0 || j == 0 || i == n || j == n ? -1 : (j - 1) * (n - 1) + i - 1;
    }
}
