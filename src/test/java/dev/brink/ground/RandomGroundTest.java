package dev.brink.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.ground.adapt.GapShares;
import dev.brink.ground.bound.Mechanism;
import dev.brink.ground.bound.SafeState;
import dev.brink.ground.check.Residual;
import dev.brink.ground.plane.PlaneFields;
import dev.brink.ground.plane.PlaneGround;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Section;
import dev.brink.ground.strength.Smoothing;
import dev.brink.numeric.Execution;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any ground. Set the property {@code brink.seeds} to try more than the usual few. */
class RandomGroundTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("brink.seeds", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCheckerPassesEveryFieldAndNoSafeLoadExceedsAnUnsafeOne(int seed) {
        RandomGround random = new RandomGround(seed);
        assertSound(random.problem(), random.strategy(Optional.empty()));
    }

    static IntStream fewerSeeds() {
        return seeds().filter(seed -> seed % 3 == 0);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void soItIsOnTheSmoothRoute(int seed) {
        RandomGround random = new RandomGround(seed);
        GroundProblem problem = random.problem();
        assertSound(
                problem.withSoils(
                        problem.soils().stream().map(random::perhapsCurved).toList()),
                random.strategy(Optional.of(Smoothing.USUAL)));
    }

    private static void assertSound(GroundProblem problem, Strategy strategy) {
        List<Cycle<PlaneFields>> cycles = new ArrayList<>();

        LimitAnalysis.run(PlaneGround.of(problem, strategy), new Target(0, 200, 2), Execution.serial(), cycles::add);

        assertThat(cycles).flatMap(Cycle::residuals).allMatch(Residual::passes);
        int sign = problem.sense().sign();
        for (Cycle<PlaneFields> cycle : cycles) {
            cycle.fields().safeState().ifPresent(safe -> {
                assertBearableBetweenControlPoints(
                        new Section(problem.withMesh(cycle.fields().mesh())), safe);
                for (Mechanism mechanism : cycles.stream()
                        .flatMap(any -> any.fields().mechanism().stream())
                        .toList()) {
                    double rounding = 1e-5 * Math.max(1, Math.abs(safe.multiplier()));
                    assertThat(sign * safe.multiplier()).isLessThanOrEqualTo(sign * mechanism.multiplier() + rounding);
                }
                cycle.fields()
                        .mechanism()
                        .ifPresent(mechanism -> assertVirtualWork(
                                problem.withMesh(cycle.fields().mesh()), safe, mechanism));
            });
        }
    }

    private static void assertBearableBetweenControlPoints(Section section, SafeState safe) {
        double size = Math.max(
                section.scales().fixed(),
                Math.abs(safe.multiplier()) * section.scales().multiplied());
        for (int cell = 0; cell < section.cellCount(); cell++) {
            Vec3[] corners = section.mesh().cornerPoints(cell);
            Vec3 at = corners[0].times(0.6).plus(corners[1].times(0.3)).plus(corners[2].times(0.1));
            PlaneTensor stress = safe.stresses().at(cell, 0.6, 0.3, 0.1);
            assertThat(stress.radius())
                    .isLessThan(section.strength(cell).largestRadius(at, stress.mean()) + 1e-6 * size);
        }
    }

    /** This ties the two formulations to each other: it fails if either has a load or a boundary wrong. */
    private static void assertVirtualWork(GroundProblem problem, SafeState safe, Mechanism mechanism) {
        double[] shares = GapShares.of(new Section(problem), safe.stresses(), mechanism.velocities());
        double gap = Math.abs(mechanism.multiplier() - safe.multiplier());
        assertThat(Arrays.stream(shares).sum())
                .isCloseTo(gap, within(1e-4 * Math.max(1, Math.abs(mechanism.multiplier()))));
    }
}
