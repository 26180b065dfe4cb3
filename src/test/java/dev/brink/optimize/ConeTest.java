package dev.brink.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.Execution;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract of every cone. A new one is listed in {@link #cones()} with plain tests for it and for its dual. */
class ConeTest {
    record Case(Cone cone, Predicate<double[]> inside, Predicate<double[]> insideDual) {}

    private final Random random = new Random(1);

    static Stream<Case> cones() {
        Predicate<double[]> withinNorm = v -> v[0] > Arrays.stream(v).skip(1).reduce(0, Math::hypot);
        // Sylvester's leading minors.
        Predicate<double[]> definite = v -> v[0] > 0
                && 2 * v[0] * v[1] > v[3] * v[3]
                && 2 * v[0] * v[1] * v[2] + Math.sqrt(2) * v[3] * v[4] * v[5]
                        > v[0] * v[4] * v[4] + v[1] * v[5] * v[5] + v[2] * v[3] * v[3];
        return Stream.concat(
                IntStream.of(1, 2, 3, 6).mapToObj(size -> new Case(new SecondOrderCone(size), withinNorm, withinNorm)),
                Stream.of(new Case(new SemidefiniteCone(), definite, definite)));
    }

    @ParameterizedTest
    @MethodSource("cones")
    void scalesSAndZToOnePoint(Case tested) {
        for (int trial = 0; trial < 100; trial++) {
            Point point = interiorPoint(tested);
            double[] z = new double[point.z.length];
            scale(tested, point).transposeTimes(point.scaledS, z);
            assertThat(z).containsExactly(point.z, within(1e-10));
        }
    }

    @ParameterizedTest
    @MethodSource("cones")
    void stepsExactlyToTheBoundary(Case tested) {
        for (int trial = 0; trial < 300; trial++) {
            Point point = interiorPoint(tested);
            Point direction = new Point(problem(tested));
            Arrays.setAll(direction.s, i -> random.nextGaussian());
            Arrays.setAll(direction.z, i -> random.nextGaussian());
            double step = tested.cone().longestStep(point, direction, 0, 2);

            point.add(step * (1 - 1e-9), direction);
            assertThat(isInside(tested, point)).isTrue();
            point.add(step * 2e-9, direction);
            assertThat(isInside(tested, point)).isEqualTo(step == 2);
        }
    }

    @ParameterizedTest
    @MethodSource("cones")
    void aimsNowhereFromThePointThatItAimsAt(Case tested) {
        Point point = new Point(problem(tested));
        tested.cone().centre(point.s, 0);
        Vectors.set(0.25, point.s, point.z);
        scale(tested, point);
        double[] target = new double[point.s.length];
        tested.cone().aim(point, new Point(problem(tested)), 0.25, 0, target);

        assertThat(Vectors.dot(point.s, point.z)).isCloseTo(0.25 * tested.cone().degree(), within(1e-12));
        assertThat(Vectors.largest(target)).isLessThan(1e-12);
        tested.cone().recentre(point, new Point(problem(tested)), 1, new Band(0.2, 0.3), 0, target);
        assertThat(Vectors.largest(target)).isLessThan(1e-12);
    }

    private Point interiorPoint(Case tested) {
        Point point = new Point(problem(tested));
        do {
            tested.cone().centre(point.s, 0);
            Arrays.setAll(point.z, i -> point.s[i] + random.nextGaussian() / 2);
            Arrays.setAll(point.s, i -> point.s[i] + random.nextGaussian() / 2);
        } while (!isInside(tested, point));
        return point;
    }

    private static boolean isInside(Case tested, Point point) {
        return tested.inside().test(point.s) && tested.insideDual().test(point.z);
    }

    private static Scaling scale(Case tested, Point point) {
        Scaling scaling = new Scaling(problem(tested).cones);
        scaling.update(point, Execution.serial());
        return scaling;
    }

    private static ConicProblem problem(Case tested) {
        ConicProblem.Builder builder = ConicProblem.builder();
        builder.require(
                tested.cone(),
                Stream.generate(Affine::new).limit(tested.cone().dimension()).toArray(Affine[]::new));
        return builder.minimise(new Affine());
    }
}
