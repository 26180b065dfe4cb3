package dev.brink.ground.solid.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.ground.solid.strength.DruckerPrager.Match;
import dev.brink.ground.strength.Linear;
import dev.brink.numeric.Tensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.InteriorPoint;
import dev.brink.optimize.Outcome;
import dev.brink.optimize.Solution;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each criterion's closed forms to its cones. */
class StrengthTest {
    private static final Linear COHESION = Linear.constant(2);
    private static final double PHI = Math.toRadians(25);

    static Stream<Strength> strengths() {
        return Stream.of(
                Pyramid.of(2, 0),
                Pyramid.of(2, 25),
                new Pyramid(COHESION, PHI, 0.5),
                new Pyramid(COHESION, 0, 0),
                new DruckerPrager(COHESION, 0, Match.EQUAL_AREA),
                new DruckerPrager(COHESION, PHI, Match.EXTENSION),
                new DruckerPrager(COHESION, Math.toRadians(42), Match.COMPRESSION));
    }

    @ParameterizedTest
    @MethodSource("strengths")
    void theDissipationIsTheMostPowerOfAnyBearableStress(Strength soil) {
        Random random = new Random(1);
        int flowing = 0;
        for (int trial = 0; trial < 30; trial++) {
            double[] parts =
                    DoubleStream.generate(random::nextGaussian).limit(6).toArray();
            Tensor rate = Tensor.at(parts, 0).deviator().plus(trial % 3 * random.nextDouble() * 1.5, Tensor.IDENTITY);
            ConicProblem.Builder builder = ConicProblem.builder();
            StressUnknowns stress = StressUnknowns.in(builder);
            soil.limit(builder, Vec3.ZERO, stress);
            Affine power = new Affine();
            Stream.of(Vec3.X, Vec3.Y, Vec3.Z).forEach(axis -> stress.addComponent(power, axis, rate.times(axis)));

            Solution solution = InteriorPoint.solve(builder.maximise(power));

            assertThat(solution.outcome() == Outcome.UNBOUNDED).isEqualTo(soil.flowError(rate) > 1e-9);
            if (solution.outcome().hasOptimum()) {
                flowing++;
                Tensor most = stress.value(solution);
                assertThat(solution.objective()).isCloseTo(soil.dissipation(Vec3.ZERO, rate), within(1e-4));
                assertThat(soil.shear(most)).isCloseTo(soil.bearableShear(Vec3.ZERO, most), within(1e-4));
            }
        }
        assertThat(flowing).isGreaterThan(4);
    }

    @ParameterizedTest
    @MethodSource("strengths")
    void aPlaneBearsTheShearOfTheStrongestStress(Strength soil) {
        for (double normal : new double[] {-3, -0.1}) {
            ConicProblem.Builder builder = ConicProblem.builder();
            StressUnknowns stress = StressUnknowns.in(builder);
            soil.limit(builder, Vec3.ZERO, stress);
            builder.requireZero(stress.addComponent(Affine.constant(-normal), Vec3.Z, Vec3.Z));

            Solution most = InteriorPoint.solve(builder.maximise(stress.addComponent(new Affine(), Vec3.X, Vec3.Z)));

            double shear = most.outcome() == Outcome.UNBOUNDED ? Double.POSITIVE_INFINITY : most.objective();
            assertThat(soil.largestShear(Vec3.ZERO, normal)).isCloseTo(shear, within(1e-4));
            soil.envelope(Vec3.ZERO)
                    .ifPresent(line ->
                            assertThat(line.cohesion() - line.slope() * normal).isCloseTo(shear, within(1e-4)));
        }
    }

    @Test
    void eachMatchMeetsMohrCoulombWhereItSays() {
        double passive = Math.pow(Math.tan(Math.PI / 4 + PHI / 2), 2);
        double major = -(passive + 2 * 2 * Math.sqrt(passive));
        assertAtYield(Match.COMPRESSION, new Vec3(-1, -1, major));
        assertAtYield(Match.EXTENSION, new Vec3(-1, major, major));
        assertThat(new DruckerPrager(COHESION, PHI, Match.INSCRIBED).largestShear(Vec3.ZERO, -1))
                .isCloseTo(2 + Math.tan(PHI), within(1e-12));
        // The hexagon is six triangles between the radii of compression and of extension.
        double hexagon = 3 * radius(Match.COMPRESSION) * radius(Match.EXTENSION) * Math.sin(Math.PI / 3);
        assertThat(Math.PI * Math.pow(radius(Match.EQUAL_AREA), 2)).isCloseTo(hexagon, within(1e-12));
    }

    private static void assertAtYield(Match match, Vec3 principal) {
        Strength cone = new DruckerPrager(COHESION, PHI, match);
        Tensor stress = Tensor.diagonal(principal);
        assertThat(cone.shear(stress)).isCloseTo(cone.bearableShear(Vec3.ZERO, stress), within(1e-12));
    }

    private static double radius(Match match) {
        return new DruckerPrager(COHESION, PHI, match).bearableShear(Vec3.ZERO, Tensor.IDENTITY.times(-1));
    }
}
