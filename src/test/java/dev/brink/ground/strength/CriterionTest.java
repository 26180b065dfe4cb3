package dev.brink.ground.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.InteriorPoint;
import dev.brink.optimize.SmoothFunction;
import dev.brink.optimize.Solution;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract of every criterion: its closed forms describe the same set as its constraints. */
class CriterionTest {
    private static final Vec3 AT = new Vec3(1, -2, 0);

    static Stream<Criterion> criteria() {
        return Stream.of(
                MohrCoulomb.of(2, 0),
                MohrCoulomb.of(2, 0).withCutOff(0.5),
                MohrCoulomb.of(0, 35),
                MohrCoulomb.of(1, 25).withCohesion(Linear.withDepth(1, 0, 0.7)),
                MohrCoulomb.of(3, 25).withCutOff(0),
                MohrCoulomb.of(3, 25).withCutOff(5),
                MohrCoulomb.of(1, 40).withCutOff(50),
                new Smoothed(MohrCoulomb.of(2, 0), 0.05),
                new Smoothed(MohrCoulomb.of(0, 35), 0.05),
                new Smoothed(MohrCoulomb.of(3, 25).withCutOff(5), 0),
                CurvedStrength.of(new PowerLaw(2, 3, 1)),
                CurvedStrength.of(new Maksimovic(0.4, 0.35, 2)));
    }

    /** With those whose friction fades away, so that no ray shows where their power has no limit. */
    static Stream<Criterion> all() {
        return Stream.concat(criteria(), fading());
    }

    static Stream<Criterion> fading() {
        return Stream.of(
                CurvedStrength.of(new PowerLaw(2, 3, 1.4)),
                CurvedStrength.of(new PowerLaw(2, 3, 2)),
                CurvedStrength.of(new PowerLaw(4, 3, 3.5)),
                CurvedStrength.of(new PowerLaw(2, 3, 1.6), 0.5),
                CurvedStrength.of(HoekBrown.ofRockMass(20, 90, 5, 0)),
                CurvedStrength.of(HoekBrown.ofRockMass(20, 20, 15, 0.5)).reduced(0.6),
                CurvedStrength.of(HoekBrown.ofRockMass(20, 90, 5, 0), 0).reduced(2));
    }

    @ParameterizedTest
    @MethodSource("fading")
    void whereFrictionFadesAnyDilationHasItsPowerAndNoneIsRefused(Criterion criterion) {
        for (double dilation : new double[] {0.2, 0.5, 0.7, 0.95, 1.5}) {
            assertThat(criterion.flowError(rate(dilation))).isZero();
            assertThat(criterion.dissipation(AT, rate(dilation)))
                    .isCloseTo(mostPower(criterion, dilation).objective(), within(1e-4));
        }
        assertThat(criterion.flowError(rate(0))).isPositive();
        assertThat(criterion.flowError(rate(-0.2))).isGreaterThan(0.2);
    }

    @ParameterizedTest
    @MethodSource("all")
    void largestCircleAndShear(Criterion criterion) {
        for (double stress = -6; criterion.largestRadius(AT, stress) > 0.01 && stress < 7; stress += 0.7) {
            Trial circle = new Trial();
            Affine radius = circle.unknown();
            criterion.limitStress(
                    circle, AT, Affine.constant(stress), new Affine().add(0.6, radius), new Affine().add(0.8, radius));
            assertThat(criterion.largestRadius(AT, stress))
                    .isCloseTo(circle.maximise(radius).objective(), within(1e-4));

            Trial plane = new Trial();
            Affine shear = plane.unknown();
            criterion.limitTraction(plane, AT, Affine.constant(stress), shear);
            assertThat(criterion.largestShear(AT, stress))
                    .isCloseTo(plane.maximise(shear).objective(), within(1e-4));
        }
    }

    @ParameterizedTest
    @MethodSource("criteria")
    void dissipationIsTheMostPowerAndIsFiniteJustWhereTheFlowRuleHolds(Criterion criterion) {
        for (double dilation : new double[] {-0.2, 0, 0.3, 0.5, 0.7, 0.95, 1.5}) {
            PlaneTensor rate = rate(dilation);
            Solution most = mostPower(criterion, dilation);

            assertThat(most.outcome().hasOptimum())
                    .as(most.outcome() + " at " + dilation)
                    .isEqualTo(criterion.flowError(rate) < 1e-12);
            assertThat(criterion.withoutCohesion().flowError(rate)).isCloseTo(criterion.flowError(rate), within(1e-14));
            if (most.outcome().hasOptimum()) {
                assertThat(criterion.dissipation(AT, rate)).isCloseTo(most.objective(), within(1e-4));
                assertThat(criterion.withoutCohesion().dissipation(AT, rate)).isCloseTo(0, within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void reductionDividesTheShearOfTheEnvelope(Criterion criterion) {
        for (double factor : new double[] {0.7, 1, 2.5}) {
            Criterion reduced = criterion.reduced(factor);
            for (double normal : new double[] {-20, -300}) {
                assertThat(factor * reduced.largestShear(AT, normal))
                        .isCloseTo(criterion.largestShear(AT, normal), within(1e-9));
            }
            for (double mean = -6; criterion.largestRadius(AT, mean) > 0 && mean < 7; mean += 0.7) {
                double loss = criterion.largestRadius(AT, mean) - reduced.largestRadius(AT, mean);
                assertThat(loss * (factor - 1)).isGreaterThan(-1e-12);
            }
        }
    }

    @Test
    void cohesionAndFrictionTakeSeparateFactors() {
        assertThat(MohrCoulomb.of(14, 45).reduced(1.4, 1.25).largestShear(AT, -100))
                .isCloseTo(10 + 80, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 90, 95, Double.NaN})
    void impossibleFrictionIsRefused(double degrees) {
        assertThatThrownBy(() -> MohrCoulomb.of(1, degrees)).hasMessageContaining("friction angle");
    }

    private static PlaneTensor rate(double dilation) {
        return new PlaneTensor(dilation / 2 + 0.3, dilation / 2 - 0.3, 0.4);
    }

    private static Solution mostPower(Criterion criterion, double dilation) {
        Trial trial = new Trial();
        Affine mean = trial.unknown();
        Affine half = trial.unknown();
        Affine shear = trial.unknown();
        criterion.limitStress(trial, AT, mean, half, shear);
        return trial.maximise(new Affine().add(dilation, mean).add(0.6, half).add(0.8, shear));
    }

    private static final class Trial implements Constraints {
        private final ConicProblem.Builder builder = ConicProblem.builder();

        @Override
        public Affine unknown() {
            return Affine.of(1, builder.addVariable());
        }

        @Override
        public void normAtMost(Affine bound, Affine... components) {
            builder.requireNormAtMost(bound, components);
        }

        @Override
        public void smooth(SmoothFunction f, double unit, Affine... arguments) {
            builder.requireSmooth(f, unit, arguments);
        }

        Solution maximise(Affine objective) {
            return InteriorPoint.solve(builder.maximise(objective));
        }
    }
}
