package dev.brink.analysis.shell;

import static dev.brink.analysis.Runs.example;
import static dev.brink.analysis.Runs.field;
import static dev.brink.analysis.Runs.model;
import static dev.brink.analysis.Runs.output;
import static dev.brink.analysis.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.numeric.Vec3;
import dev.brink.result.Result;
import dev.brink.result.Status;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class StaticsTest {
    /** A simply supported unit square with D = 1 under unit pressure. */
    private static final String PLATE = """
            parameters: {n: 16, t: 0.001}
            materials: {m: {type: elastic, E: 10.92 / t^3, nu: 0.3}}
            sections: {s: {type: shell, material: m, thickness: t}}
            geometry:
              p: {type: parametric, x: u, y: v, z: 0, section: s, mesh: {divisions: [n, n]}}
            points: {centre: [0.5, 0.5, 0]}
            supports:
              sides: {type: fixed, at: [p.u0, p.u1], hold: [ux, uy, uz, rx]}
              ends: {type: fixed, at: [p.v0, p.v1], hold: [ux, uy, uz, ry]}
            loads: {q: {type: pressure, at: p, pressure: 1}}
            monitors:
              w: {type: displacement, at: centre, direction: -z}
              total: {type: reaction, at: p.boundary, direction: z}
            analyses: {linear: {type: static}}
            """;

    private static final String BEAM = """
            materials: {m: {type: elastic, E: 1e6, nu: 0, unit_weight: 20}}
            sections: {s: {type: shell, material: m, thickness: 0.5}}
            geometry:
              p: {type: parametric, x: 10 * u, y: v, z: 0, section: s, mesh: {divisions: [20, 2]}}
            supports: {root: {type: fixed, at: p.u0}}
            loads:
              across: {type: edge, at: p.u1, force: [0, 0, 1]}
              sideways: {type: edge, at: p.u1, force: [0, 1, 0]}
              weight: {type: gravity}
            monitors:
              w: {type: displacement, at: p.u1, direction: z}
              v: {type: displacement, at: p.u1, direction: y}
              slope: {type: rotation, at: p.u1, direction: -y}
              fixing: {type: reaction-moment, at: p.u0, direction: y}
            analyses:
              across: {type: static, loads: [across]}
              sideways: {type: static, loads: [sideways]}
              weight: {type: static, loads: [weight]}
            """;

    /** Navier's series for a plate. */
    private static double navier(DoubleBinaryOperator term) {
        double sum = 0;
        for (int m = 1; m < 400; m += 2) {
            for (int n = 1; n < 400; n += 2) {
                sum += 16
                        / Math.pow(Math.PI, 6)
                        / (m * n * Math.pow(m * m + n * n, 2))
                        * term.applyAsDouble(m * Math.PI, n * Math.PI);
            }
        }
        return sum;
    }

    @Test
    void aPlateConvergesOnNaviersSolutionWithTheSquareOfTheMeshSize() {
        double exact = navier((a, b) -> Math.sin(a / 2) * Math.sin(b / 2));
        double coarse = output(run(model(PLATE, "n=16", "t=0.0001")), "w") - exact;
        double fine = output(run(model(PLATE, "n=32", "t=0.0001")), "w") - exact;
        assertThat(Math.abs(fine / exact)).isLessThan(2e-4);
        assertThat(coarse / fine).isCloseTo(4, within(0.5));
    }

    @Test
    void aPlateHasNaviersMomentsShearsAndStresses() {
        Result result = run(model(PLATE, "n=32"));
        double moment = navier((a, b) -> (a * a + 0.3 * b * b) * Math.sin(a / 2) * Math.sin(b / 2));
        double shear = navier((a, b) -> a * (a * a + b * b) * Math.cos(a / 4) * Math.sin(b / 2));
        Vec3 centre = new Vec3(0.5, 0.5, 0);
        assertThat(field(result, "m11", centre)).isCloseTo(-moment, withinPercentage(0.5));
        assertThat(field(result, "s22_bottom", centre)).isCloseTo(6e6 * moment, withinPercentage(0.5));
        assertThat(field(result, "von_mises", centre)).isCloseTo(6e6 * moment, withinPercentage(0.5));
        assertThat(field(result, "q1", new Vec3(0.25, 0.5, 0))).isCloseTo(-shear, withinPercentage(1.5));
        assertThat(output(result, "total")).isCloseTo(1, within(1e-10));
    }

    /** Reissner's plate deflects further by its moment sum over its shear rigidity. */
    @Test
    void aThickPlateAlsoShears() {
        double shearRigidity = 5.0 / 6 * 10.92 / 2.6 / (0.2 * 0.2);
        double exact = navier((a, b) -> (1 + (a * a + b * b) / shearRigidity) * Math.sin(a / 2) * Math.sin(b / 2));
        assertThat(output(run(model(PLATE, "t=0.2")), "w")).isCloseTo(exact, withinPercentage(0.3));
    }

    @Test
    void aStripIsATimoshenkoBeam() {
        double bending = 1e6 * 0.125 / 12;
        double shearing = 10 / (5.0 / 6 * 0.5e6 * 0.5);
        Result across = run(model(BEAM), "across");
        assertThat(output(across, "w")).isCloseTo(1000 / (3 * bending) + shearing, withinPercentage(1e-6));
        assertThat(output(across, "slope")).isCloseTo(Math.toDegrees(100 / (2 * bending)), withinPercentage(1e-6));
        assertThat(output(across, "fixing")).isCloseTo(10, within(1e-9));
        assertThat(output(run(model(BEAM), "sideways"), "v"))
                .isCloseTo(1000 / (3 * 4 * bending) + shearing, withinPercentage(0.5));
        assertThat(output(run(model(BEAM), "weight"), "fixing")).isCloseTo(-10 * 100 / 2.0, within(1e-8));
    }

    /** MacNeal and Harder (1985) give 0.3024 for the roof, and 0.094 for the hemisphere under forces of 2. */
    @Test
    void curvedShellsDoNotLockOnCoarseMeshes() {
        assertThat(output(run(example("scordelis-lo")), "w")).isCloseTo(0.3024, withinPercentage(1));
        assertThat(output(run(example("hemisphere", "n=8", "P=2"), "linear"), "u_in"))
                .isCloseTo(0.094, withinPercentage(1));
    }

    @Test
    void aMechanismIsNamedAndGivesNoFigures() {
        Result result = run(model(BEAM, "supports.root.hold=[ux, uz, rx, ry, rz]"));
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).contains("'p'", "free to slide along y");
        assertThat(result.outputs()).isEmpty();
    }

    @Test
    void largeRotationsDrawAWarning() {
        assertThat(run(example("cantilever-shear"), "linear").warnings())
                .singleElement()
                .asString()
                .contains("linear analysis");
    }

    @Test
    void faultsThatOnlyTheMeshShowsAreNamed() {
        assertThatThrownBy(() -> run(
                        model(BEAM.replace("at: p.u0}}", "at: p.u0}, jack: {type: prescribed, at: p.u0v0, uz: 1}}"))))
                .hasMessage("supports.jack: contradicts supports.root about the displacement at (0, 0, 0)");
        assertThatThrownBy(() -> run(example("hinged-roof", "supports.crown.normal=y")))
                .hasMessageContaining("supports.crown.normal: the edges do not lie in one plane");
        assertThatThrownBy(() -> run(model(BEAM.replace(", unit_weight: 20", "")), "weight"))
                .hasMessageContaining("materials.m.unit_weight");
        assertThatThrownBy(() -> run(example("hinged-roof", "P=0"))).hasMessageContaining("nothing acts");
    }
}
