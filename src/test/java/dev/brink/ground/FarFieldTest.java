package dev.brink.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.ground.check.Residual;
import dev.brink.ground.check.StressCheck;
import dev.brink.ground.field.StressField;
import dev.brink.ground.plane.PlaneFields;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Section;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.problem.Soil;
import dev.brink.ground.problem.Support;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Extension elements, which make the static bound hold for a half-space. */
class FarFieldTest {
    private static final double PRANDTL = 2 + Math.PI;

    @ParameterizedTest
    @CsvSource({"0, 5.141593", "20, 14.83471"})
    void groundThatHoldsTheMechanismBracketsPrandtl(double friction, double exact) {
        Bracket bracket = Grounds.solve(
                        Grounds.footing(MohrCoulomb.of(1, friction), 0, 0, 1).extended(), 0.02)
                .bracket();

        assertThat(exact).isBetween(bracket.lower(), bracket.upper());
        assertThat(bracket.gap()).isLessThan(0.02);
    }

    @Test
    void aBoxThatIsTooSmallOverstatesTheHalfSpaceUnlessItIsExtended() {
        Mesh mesh = Grounds.grid(new double[] {0, 0.25, 0.5, 0.7}, new double[] {-0.15, 0});
        mesh = Grounds.line(mesh, "footing", p -> p.y() == 0 && p.x() < 0.5);
        mesh = Grounds.line(mesh, "beside", p -> p.y() == 0 && p.x() > 0.5);
        GroundProblem boxed = Grounds.footing(MohrCoulomb.of(1, 0), 0, 0, 1).withMesh(mesh);

        assertThat(cycles(boxed, 4).lower()).isGreaterThan(PRANDTL);
        // Three upright columns of stress carry 4c.
        assertThat(cycles(boxed.extended(), 4).lower()).isBetween(4 - 1e-3, PRANDTL);
    }

    @Test
    void aSlopeOnClayOfEndlessDepthBearsNoMoreThanPrandtlsPressure() {
        Mesh mesh = Grounds.moved(
                Grounds.grid(new double[] {-6, -3, 0, 2, 4, 7, 10}, new double[] {-4, -2, 0}),
                p -> new Vec3(p.x(), p.y() + (p.y() + 4) / 4 * Math.max(0, Math.min(1, p.x() / 4)), 0));
        GroundProblem slope = new GroundProblem(
                mesh,
                List.of(new Soil("soil", MohrCoulomb.of(1, 0), 1)),
                List.of(Support.fixed("left"), Support.fixed("base"), Support.fixed("right")),
                List.of(),
                List.of(Load.Weight.gravity(true)),
                Sense.MAXIMISE);

        assertThat(cycles(slope, 4).lower()).isGreaterThan(PRANDTL);
        // From far away, the slope is a step in the surcharge, which Prandtl's mechanism brings down.
        assertThat(cycles(slope.extended(), 4).lower()).isBetween(4.0, PRANDTL);
    }

    @Test
    void theCheckerRefusesAChangeToAnyStressBeyondTheMesh() {
        GroundProblem problem =
                Grounds.footing(MohrCoulomb.of(1, 10), 2, 0.5, 1).extended();
        PlaneFields fields = Grounds.solve(problem, Strategy.DEFAULT, new Target(0, 3000, 1))
                .last()
                .orElseThrow()
                .fields();
        StressField safe = fields.safeState().orElseThrow().stresses();
        Section section = new Section(problem.withMesh(fields.mesh()));

        assertThat(StressCheck.of(section, safe).residuals()).allMatch(Residual::passes);
        assertThat(safe.far()).hasSizeGreaterThan(40);
        for (int station = 0; station < safe.far().size(); station++) {
            for (PlaneTensor change :
                    List.of(new PlaneTensor(0.01, 0, 0), new PlaneTensor(0, 0.01, 0), new PlaneTensor(0, 0, 0.01))) {
                List<PlaneTensor> far = new ArrayList<>(safe.far());
                far.set(station, far.get(station).plus(change));
                StressField changed = new StressField(safe.basis(), safe.values(), safe.hoops(), safe.radii(), far);
                assertThat(StressCheck.of(section, changed).residuals()).anyMatch(residual -> !residual.passes());
            }
        }
    }

    private static Bracket cycles(GroundProblem problem, int count) {
        return Grounds.solve(problem, Strategy.DEFAULT, new Target(0, 3000, count))
                .bracket();
    }
}
