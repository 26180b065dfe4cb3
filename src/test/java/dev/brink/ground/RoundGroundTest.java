package dev.brink.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.ground.adapt.GapShares;
import dev.brink.ground.bound.Mechanism;
import dev.brink.ground.bound.SafeState;
import dev.brink.ground.check.Gauss;
import dev.brink.ground.check.StressCheck;
import dev.brink.ground.check.VelocityCheck;
import dev.brink.ground.field.StressField;
import dev.brink.ground.field.VelocityField;
import dev.brink.ground.plane.PlaneFields;
import dev.brink.ground.problem.Contact;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Motion;
import dev.brink.ground.problem.RigidBody;
import dev.brink.ground.problem.Section;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.problem.Soil;
import dev.brink.ground.problem.Support;
import dev.brink.ground.strength.Criterion;
import dev.brink.ground.strength.CurvedStrength;
import dev.brink.ground.strength.HoekBrown;
import dev.brink.ground.strength.Linear;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.ground.strength.SmoothedMohrCoulomb;
import dev.brink.ground.strength.Smoothing;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundGroundTest {
    @Test
    void aCylinderFailsAtTheCornersOfThePyramid() {
        assertExact(Grounds.specimen(MohrCoulomb.of(3, 0), 1).revolved(), 6);
        assertExact(Grounds.specimen(MohrCoulomb.of(3, 30), 1).revolved(), 6 * Math.sqrt(3));
        assertExact(Grounds.specimen(MohrCoulomb.of(3, 30), -1).revolved(), 6 / Math.sqrt(3));
        assertExact(Grounds.specimen(MohrCoulomb.of(3, 30).withCutOff(1), -1).revolved(), 1);
    }

    @Test
    void aCurvedEnvelopeKeepsItsUnconfinedStrength() {
        assertExact(
                Grounds.specimen(CurvedStrength.of(HoekBrown.ofRockMass(20, 100, 10, 0)), 1)
                        .revolved(),
                20);
    }

    @Test
    void clayInAFluidOfItsOwnWeightIsAsIfWeightless() {
        GroundProblem problem = Grounds.specimen(MohrCoulomb.of(3, 0), 1)
                .withSoils(List.of(new Soil("soil", MohrCoulomb.of(3, 0), 5)))
                .withLoads(List.of(
                        Load.Weight.gravity(false),
                        Load.Surface.pressure("top", 1, true),
                        new Load.Surface("right", Linear.withDepth(2, 1, 5), Vec3.ZERO, false)));
        assertExact(problem.revolved(), 8);
    }

    /** The hoop stress is the largest and the radial the smallest, so p = c cot φ ((b/a)^(1 − Ka) − 1). */
    @ParameterizedTest
    @CsvSource({"0, 0", "20, 0", "0, 0.5"})
    void aThickTubeBurstsAtThePressureOfItsClosedForm(double phi, double gain) {
        double sin = Math.sin(Math.toRadians(phi));
        double exact = phi == 0
                ? 2 * (Math.log(3) + gain * 2)
                : (Math.pow(3, 2 * sin / (1 + sin)) - 1) / Math.tan(Math.toRadians(phi));
        GroundProblem tube = new GroundProblem(
                Grounds.grid(new double[] {1, 1.3, 1.7, 2.3, 3}, new double[] {0, 0.5}),
                List.of(new Soil("soil", MohrCoulomb.of(1, phi).withCohesion(new Linear(1, gain, 0)), 0)),
                List.of(Support.symmetry("base"), Support.symmetry("top")),
                List.of(),
                List.of(Load.Surface.pressure("left", 1, true)),
                Sense.MAXIMISE);
        Bracket bracket = Grounds.solve(tube.revolved(), Strategy.DEFAULT, Target.singleMesh())
                .bracket();
        assertThat(exact).isBetween(bracket.lower(), bracket.upper());
        assertThat(bracket.gap()).isLessThan(0.005);
    }

    @Test
    void smoothingCostsLittleAndStaysBelow() {
        Bracket bracket = smoothedCylinder(30);
        assertThat(6 * Math.sqrt(3)).isBetween(bracket.lower(), bracket.upper());
        assertThat(bracket.gap()).isBetween(1e-4, 0.01);
    }

    @Test
    void smoothedClayStartsFromTheAxisOfItsPrism() {
        Bracket bracket = smoothedCylinder(0);
        assertThat(6.0).isBetween(bracket.lower(), bracket.upper());
        assertThat(bracket.gap()).isLessThan(0.01);
    }

    private static Bracket smoothedCylinder(double friction) {
        Strategy smooth = Strategy.DEFAULT.with(Smoothing.USUAL);
        return Grounds.solve(Grounds.specimen(MohrCoulomb.of(3, friction), 1).revolved(), smooth, Target.singleMesh())
                .bracket();
    }

    @Test
    void cornersAreConvexFromTheLeastTransitionThatAModelMayAsk() {
        for (int phi = 0; phi < 90; phi++) {
            assertThat(new SmoothedMohrCoulomb(Math.toRadians(phi), 0.05, Math.toRadians(25)).value(new double[4]))
                    .isNegative();
        }
    }

    /** By differences, with none of the algebra of coefficients that the formulation and the checker have in common. */
    @Test
    void theFieldsObeyBothTheoremsAtRandomPoints() {
        Criterion soil = MohrCoulomb.of(1, 20).withCohesion(Linear.withDepth(1, 1, 2));
        GroundProblem problem = disc(soil, 3);
        PlaneFields fields = Grounds.solve(problem, Strategy.DEFAULT, Target.singleMesh())
                .last()
                .orElseThrow()
                .fields();
        StressField stresses = fields.safeState().orElseThrow().stresses();
        VelocityField velocities = fields.mechanism().orElseThrow().velocities();
        Random random = new Random(7);
        for (int cell = 0; cell < problem.mesh().cellCount(); cell++) {
            Vec3[] corners = problem.mesh().cornerPoints(cell);
            for (int trial = 0; trial < 10; trial++) {
                Vec3 at = corners[0].towards(corners[1], random.nextDouble()).towards(corners[2], random.nextDouble());
                Probe probe = new Probe(cell, corners, at);
                PlaneTensor s = stresses.at(cell, probe.coordinates(at));
                double hoop = stresses.hoopAt(cell, probe.coordinates(at));
                Vec3 xx = probe.gradient((c, p) -> stresses.at(c, p).xx());
                Vec3 yy = probe.gradient((c, p) -> stresses.at(c, p).yy());
                Vec3 xy = probe.gradient((c, p) -> stresses.at(c, p).xy());
                assertThat(xx.x() + xy.y() + (s.xx() - hoop) / at.x()).isCloseTo(0, within(1e-3));
                assertThat(xy.x() + yy.y() + s.xy() / at.x()).isCloseTo(3, within(1e-3));
                double most = Math.max(hoop, s.mean() + s.radius());
                double least = Math.min(hoop, s.mean() - s.radius());
                assertThat((most - least) / 2).isLessThan(soil.largestRadius(at, (most + least) / 2) + 1e-6);

                Vec3 u = probe.gradient((c, p) -> velocities.at(c, p).x());
                Vec3 v = probe.gradient((c, p) -> velocities.at(c, p).y());
                PlaneTensor rate = new PlaneTensor(u.x(), v.y(), (u.y() + v.x()) / 2);
                double[] principal = {
                    rate.mean() + rate.radius(),
                    rate.mean() - rate.radius(),
                    velocities.at(cell, probe.coordinates(at)).x() / at.x()
                };
                assertThat(Arrays.stream(principal).sum())
                        .isGreaterThan(Math.sin(Math.toRadians(20))
                                        * Arrays.stream(principal)
                                                .map(Math::abs)
                                                .sum()
                                - 1e-5);
            }
        }
    }

    @Test
    void theSharesOfTheGapAddUpToIt() {
        GroundProblem problem = disc(MohrCoulomb.of(1, 15), 2);
        PlaneFields fields = Grounds.solve(problem, Strategy.DEFAULT, Target.singleMesh())
                .last()
                .orElseThrow()
                .fields();
        SafeState safe = fields.safeState().orElseThrow();
        Mechanism mechanism = fields.mechanism().orElseThrow();
        double power = -mechanism.velocities().bodies().get(0).y();
        assertThat(Arrays.stream(GapShares.of(new Section(problem), safe.stresses(), mechanism.velocities()))
                        .sum())
                .isCloseTo(
                        power * (mechanism.multiplier() - safe.multiplier()), within(1e-5 * power * safe.multiplier()));
    }

    @Test
    void theCheckerRefusesAWrongHoopStressAndAMechanismOfPlaneStrain() {
        GroundProblem problem = disc(MohrCoulomb.of(1, 0), 0);
        Section section = new Section(problem);
        StressField s = Grounds.solve(problem, Strategy.DEFAULT, Target.singleMesh())
                .last()
                .orElseThrow()
                .fields()
                .safeState()
                .orElseThrow()
                .stresses();
        assertThat(StressCheck.of(section, s).passes()).isTrue();
        assertThat(StressCheck.of(
                                section,
                                new StressField(
                                        s.basis(), s.values(), Vectors.times(0.999, s.hoops()), s.radii(), s.far()))
                        .passes())
                .isFalse();
        GroundProblem strip = new GroundProblem(
                problem.mesh(),
                problem.soils(),
                List.of(Support.symmetry("left"), Support.fixed("base"), Support.fixed("right")),
                problem.bodies(),
                problem.loads(),
                Sense.MAXIMISE);
        VelocityField v = Grounds.solve(strip, Strategy.DEFAULT, Target.singleMesh())
                .last()
                .orElseThrow()
                .fields()
                .mechanism()
                .orElseThrow()
                .velocities();
        assertThat(VelocityCheck.of(section, new VelocityField(v.basis(), v.values(), v.bodies(), v.seams(), s.radii()))
                        .passes())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 0.01, 1, 1e4})
    void theRuleOverTheRadiusGivesTheLogarithm(double inner) {
        Vec3[] corners = {new Vec3(inner, 0, 0), new Vec3(inner + 1, 0.3, 0), new Vec3(inner, 1, 0)};
        double exact = (inner + 1) * Math.log1p(1 / inner) - 1;
        assertThat(Gauss.overRadius(corners).stream().mapToDouble(Gauss::weight).sum())
                .isCloseTo(exact, within(1e-10 * exact));
    }

    @Test
    void groundMayNotCrossItsAxis() {
        GroundProblem problem = disc(MohrCoulomb.of(1, 0), 0);
        assertThatThrownBy(() -> new Section(problem.withMesh(Grounds.moved(problem.mesh(), p -> p.minus(Vec3.X)))))
                .hasMessageContaining("to the right of its axis");
    }

    private record Probe(int cell, Vec3[] corners, Vec3 at) {
        double[] coordinates(Vec3 point) {
            double[] areas = new double[3];
            Arrays.setAll(
                    areas,
                    i -> corners[(i + 1) % 3]
                            .minus(point)
                            .cross(corners[(i + 2) % 3].minus(point))
                            .z());
            return Vectors.times(1 / Arrays.stream(areas).sum(), areas);
        }

        Vec3 gradient(ToDoubleBiFunction<Integer, double[]> field) {
            double step = 1e-5 * at.x();
            ToDoubleFunction<Vec3> slope = axis -> (field.applyAsDouble(cell, coordinates(at.plus(axis.times(step))))
                            - field.applyAsDouble(cell, coordinates(at.minus(axis.times(step)))))
                    / (2 * step);
            return new Vec3(slope.applyAsDouble(Vec3.X), slope.applyAsDouble(Vec3.Y), 0);
        }
    }

    private static GroundProblem disc(Criterion strength, double unitWeight) {
        Mesh mesh = Grounds.line(Grounds.box(2, 1, 4, 2), "sole", p -> p.y() == 1 && p.x() <= 0.5);
        return new GroundProblem(
                        mesh,
                        List.of(new Soil("soil", strength, unitWeight)),
                        List.of(Support.fixed("base"), Support.fixed("right")),
                        List.of(new RigidBody(
                                "disc", List.of(new Contact("sole", 0.5)), Vec3.Y, List.of(Motion.ALONG_Y))),
                        List.of(Load.Weight.gravity(false), new Load.OnBody("disc", Grounds.DOWN, Vec3.Y, 0, true)),
                        Sense.MAXIMISE)
                .revolved();
    }

    private static void assertExact(GroundProblem problem, double exact) {
        Bracket bracket =
                Grounds.solve(problem, Strategy.DEFAULT, Target.singleMesh()).bracket();
        assertThat(exact).isBetween(bracket.lower(), bracket.upper());
        assertThat(bracket.gap()).isLessThan(2e-5);
    }
}
