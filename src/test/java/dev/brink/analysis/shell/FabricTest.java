package dev.brink.analysis.shell;

import static dev.brink.analysis.Runs.column;
import static dev.brink.analysis.Runs.example;
import static dev.brink.analysis.Runs.field;
import static dev.brink.analysis.Runs.last;
import static dev.brink.analysis.Runs.model;
import static dev.brink.analysis.Runs.output;
import static dev.brink.analysis.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.model.Model;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.result.Frame;
import dev.brink.result.Result;
import dev.brink.result.Status;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FabricTest {
    /** A unit square in uniform strain, on a distorted mesh. */
    private static final String PATCH = """
            parameters: {angle: 0}
            sections:
              s: {type: fabric, warp_stiffness: 1000, fill_stiffness: 600, nu: 0.4, shear_stiffness: 40,
                warp: [cosd(angle), sind(angle), 0], warp_strength: 1, fill_strength: 1}
            geometry:
              p: {type: parametric, x: u + 0.3 * u * (1 - u) * v, y: v^1.5, z: 0, section: s, mesh: {divisions: [4, 3]}}
            supports:
              frame: {type: prescribed, at: p.boundary, ux: 3e-7 * x + 1e-7 * y, uy: 2e-7 * y, uz: 0}
            analyses: {path: {type: path, control: load, steps: 1, stress_factor: 4}}
            """;

    /** A flat, prestressed strip between two supports, 4 apart. */
    private static final String STRIP = """
            sections:
              s: {type: fabric, warp_stiffness: 1000, fill_stiffness: 1000, nu: 0, shear_stiffness: 500,
                warp_prestress: 10, fill_prestress: 10}
            geometry:
              p: {type: parametric, x: 4 * u, y: v, z: 0, section: s, mesh: {divisions: [48, 8]}}
            points: {middle: [2, 0.5, 0]}
            supports:
              ends: {type: fixed, at: [p.u0, p.u1]}
              sides: {type: fixed, at: [p.v0, p.v1], hold: [uy]}
            loads:
              snow: {type: plan, at: p, pressure: 0.01}
              drift: {type: plan, at: p, pressure: 0.01, zone: [[0, 0, -1], [2, 1, 1]]}
            monitors:
              w: {type: displacement, at: middle, direction: -z}
              total: {type: reaction, at: [p.u0, p.u1], direction: z}
            analyses:
              form: {type: form}
              snow: {type: path, after: form, loads: [snow], deflection_limit: 0.004}
              both: {type: path, after: form, loads: [snow, drift], combination: [1.5, 2], deflection_limit: 0.004}
              checks: {type: cases, cases: [snow, both]}
              unformed: {type: path}
            """;

    @ParameterizedTest
    @ValueSource(doubles = {0, 30, 75, 120})
    void anOrthotropicPatchHasUniformStressWithTheWarpAtAnyAngle(double degrees) {
        Result result = run(model(PATCH, "angle=" + degrees));
        PlaneTensor strain = new PlaneTensor(3e-7, 2e-7, 0.5e-7).inAxesTurnedBy(Math.toRadians(degrees));
        double warp = (1000 * strain.xx() + 240 * strain.yy()) / (1 - 0.096);
        double fill = (240 * strain.xx() + 600 * strain.yy()) / (1 - 0.096);
        Map.of("warp", warp, "fill", fill, "shear", 80 * strain.xy()).forEach((key, expected) -> {
            for (double value : last(result).field(key).orElseThrow().values()) {
                assertThat(value).as(key).isCloseTo(expected, within(1e-5 * warp));
            }
        });
        assertThat(output(result, "warp_use")).isCloseTo(4 * warp, withinPercentage(1e-3));
    }

    /** The neck a solves a cosh(1/2a) = 1. */
    @Test
    void aSoapFilmConvergesOnTheCatenoid() {
        double coarse = output(run(example("catenoid", "n=6")), "neck") - 0.848338;
        Result fine = run(example("catenoid", "n=12"));
        assertThat(coarse / (output(fine, "neck") - 0.848338)).isCloseTo(4, within(0.5));
        assertThat(output(fine, "area")).isCloseTo(5.991797, withinPercentage(0.1));
    }

    @Test
    void aBubbleIsASphereAndAnEdgeCableACircle() {
        assertThat(output(run(example("cushion", "n=8")), "rise")).isCloseTo(10 - Math.sqrt(75), withinPercentage(0.3));
        assertThat(output(run(example("cable-edge", "T=8")), "sag"))
                .isCloseTo(8 - Math.sqrt(39), withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource({"catenoid, H=1.35", "catenoid, H=2", "cushion, p=0.85", "cushion, p=3", "cable-edge, T=6"})
    void whereNoFormExistsThereAreNoFigures(String name, String setting) {
        Result result = run(example(name, setting, "n=8"));
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).containsPattern("No (stable )?form exists");
        assertThat(result.outputs()).isEmpty();
    }

    /** On a surface of revolution, constant stresses are in equilibrium only if they are equal. */
    @Test
    void anImpossiblePrestressIsMetAsNearlyAsItCanBeAndSaidSo() {
        Result result = run(example("cone", "n=6", "warp_prestress=4"));
        assertThat(output(result, "unbalance")).isLessThan(1e-9);
        assertThat(output(result, "stress_deviation")).isGreaterThan(0.05);
        assertThat(result.warnings()).singleElement().asString().contains("differs from the asked one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"load", "arc-length"})
    void aFlatSheetWithNoPrestressGivesHenckysDeflection(String control) {
        Result result = run(example("hencky", "n=8", "analyses.path.control=" + control, "analyses.path.steps=2"));
        assertThat(output(result, "w")).isCloseTo(0.6534 * Math.cbrt(1e-4), withinPercentage(1));
    }

    @Test
    void aShearedPanelCarriesOneTension() {
        Result result = run(example("shear-panel", "shear=1e-4"));
        assertThat(output(result, "principal_max")).isCloseTo(0.05, withinPercentage(0.05));
        assertThat(output(result, "wrinkled_share")).isEqualTo(1);
    }

    /** A taut string sags by qL²/8n. */
    @Test
    void loadCasesStartFromThePrestressAndAreCheckedTogether() {
        Result snow = run(model(STRIP), "snow");
        assertThat(output(snow, "w")).isCloseTo(0.002, withinPercentage(0.05));
        assertThat(output(snow, "pond_depth")).isZero();
        assertThat(output(run(model(STRIP), "both"), "total")).isCloseTo(0.1, withinPercentage(0.01));

        Result checks = run(model(STRIP), "checks");
        assertThat(checks.frames()).extracting(Frame::label).containsExactly("snow", "both");
        assertThat(column(checks, "deflection_use")[0]).isCloseTo(0.5, withinPercentage(0.05));
        assertThat(checks.message()).startsWith("1 of 1 limits is exceeded").contains("in both");
    }

    @Test
    void aSaggingSheetHoldsAPondAsDeepAsItsSag() {
        Result result = run(example("hencky", "n=4", "p=-0.1", "analyses.path.steps=1"));
        assertThat(output(result, "pond_depth")).isCloseTo(-output(result, "w"), within(1e-12));
        assertThat(result.warnings()).singleElement().asString().contains("water can gather");
    }

    /** The fabric's pull bends a wall with EI = 1e4 and a height of 1 as a cantilever. */
    @Test
    void fabricSharesAModelWithShells() {
        Model model = model(
                STRIP.replace(
                                "sections:",
                                "materials: {m: {type: elastic, E: 1.2e8, nu: 0}}\nsections:\n  t: {type: shell, material: m, thickness: 0.1}")
                        .replace(
                                "points:",
                                "  wall: {type: parametric, x: 4, y: v, z: -u, section: t, mesh: {divisions: [4, 2]}}\npoints:")
                        .replace("[p.u0, p.u1]", "[p.u0, wall.u1]"),
                "monitors.w.at=p.u1",
                "monitors.w.direction=-x");
        assertThat(output(run(model), "w")).isCloseTo(10 / 3e4, withinPercentage(1));
        Result snow = run(model, "snow");
        assertThat(output(snow, "total")).isCloseTo(0.04, withinPercentage(0.1));
        assertThat(field(snow, "m11", new Vec3(4, 0, -1)))
                .satisfies(moment -> assertThat(Math.abs(moment)).isCloseTo(10, withinPercentage(2)));
    }

    @Test
    void badInputNamesThePart() {
        assertThatThrownBy(() -> run(model(STRIP + "anchors: {spare: [9, 9, 9]}")))
                .hasMessageContaining("anchors.spare: no member ends at it");
        assertThatThrownBy(() -> run(model(STRIP, "sections.s.nu=1.1")))
                .hasMessageContaining("sections.s.nu: the constants are not positive definite");
        assertThatThrownBy(() -> run(model(STRIP, "supports.sides.at=p.v0"))).hasMessageContaining("p.v1 is free");
        assertThatThrownBy(() -> run(model(STRIP), "unformed")).hasMessageContaining("after a form analysis");
        assertThatThrownBy(() -> run(example("cable-edge", "T=4")))
                .hasMessageContaining("members.edges.force: is too weak to span");
    }
}
