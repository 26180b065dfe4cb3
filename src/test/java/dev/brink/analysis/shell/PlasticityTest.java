package dev.brink.analysis.shell;

import static dev.brink.analysis.Runs.example;
import static dev.brink.analysis.Runs.field;
import static dev.brink.analysis.Runs.last;
import static dev.brink.analysis.Runs.model;
import static dev.brink.analysis.Runs.output;
import static dev.brink.analysis.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.model.Model;
import dev.brink.numeric.Vec3;
import dev.brink.result.Result;
import dev.brink.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlasticityTest {
    /** A bar of unit area and unit length, so stiff that its change of shape does not count. */
    private static final String BAR = """
            parameters: {element: {value: quad, choices: [quad, triangle]}}
            materials:
              m: {type: von-mises, E: 2e8, nu: 0.3, yield_stress: 200, plastic_strains: [1e-6, 3e-6], stresses: [260, 300]}
            sections: {s: {type: shell, material: m, thickness: 1}}
            geometry:
              p: {type: parametric, x: u, y: v, z: 0, section: s, mesh: {divisions: [3, 2], element: element}}
            supports:
              root: {type: fixed, at: p.u0, hold: [ux, uz, ry]}
              pin: {type: fixed, at: p.u0v0, hold: [uy]}
            loads: {pull: {type: edge, at: p.u1, force: [280, 0, 0]}}
            monitors: {u: {type: displacement, at: p.u1, direction: x}}
            analyses:
              load: {type: path, control: load, steps: 4}
              unload: {type: path, after: load, factor: 0}
              break: {type: path, control: load, factor: 2}
              linear: {type: static}
            """;

    @ParameterizedTest
    @ValueSource(strings = {"quad", "triangle"})
    void aBarFollowsItsTableAndKeepsAPermanentSet(String element) {
        Model bar = model(BAR, "element=" + element);
        assertThat(output(run(bar), "u")).isCloseTo(280 / 2e8 + 2e-6, withinPercentage(1e-3));
        Result unloaded = run(bar, "unload");
        assertThat(output(unloaded, "u")).isCloseTo(2e-6, withinPercentage(1e-3));
        assertThat(output(unloaded, "plastic_strain_max")).isCloseTo(2e-6, withinPercentage(1e-3));
        assertThat(output(unloaded, "unbalance")).isLessThan(1e-6);
        assertThat(field(unloaded, "von_mises", Vec3.ZERO)).isLessThan(1e-3);
        assertThat(field(unloaded, "yielded", Vec3.ZERO)).isCloseTo(1, within(1e-12));
        assertThat(unloaded.warnings()).isEmpty();
    }

    @Test
    void aLoadBeyondCollapseGivesNoAnswer() {
        Result result = run(model(BAR), "break");
        assertThat(result.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(result.output("u")).isEmpty();
        assertThat(last(result).history().get("lambda")).isCloseTo(300 / 280.0, withinPercentage(0.01));
    }

    @Test
    void aLinearAnalysisSaysThatItIgnoresYield() {
        assertThat(run(model(BAR), "linear").warnings())
                .singleElement()
                .asString()
                .contains("yields at 0.714");
    }

    @ParameterizedTest
    @CsvSource({"quad, 1.5", "quad, 3", "triangle, 3", "quad, 10", "triangle, 10"})
    void aHingeFormsAsBeamTheorySays(String element, double curvature) {
        Result result = run(example("plastic-strip", "element=" + element, "curvature=" + curvature));
        assertThat(output(result, "moment")).isCloseTo(1.5 - 0.5 / (curvature * curvature), withinPercentage(0.5));
        assertThat(field(result, "von_mises_layer_1", new Vec3(50, 0, 0))).isCloseTo(250, withinPercentage(0.5));
        assertThat(field(result, "yielded", new Vec3(50, 0, 0))).isCloseTo(1 - 1 / curvature, within(0.17));
    }

    /** Masing's rule: the way back is the way out at twice the scale. */
    @Test
    void straighteningTakesAReversedMoment() {
        double expected = (1.5 - 0.5 / 9) - 2 * (1.5 - 0.5 / 2.25);
        assertThat(output(run(example("plastic-strip"), "straighten"), "moment"))
                .isCloseTo(expected, withinPercentage(1));
    }
}
