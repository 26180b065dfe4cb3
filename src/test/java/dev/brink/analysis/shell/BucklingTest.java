package dev.brink.analysis.shell;

import static dev.brink.analysis.Runs.example;
import static dev.brink.analysis.Runs.field;
import static dev.brink.analysis.Runs.model;
import static dev.brink.analysis.Runs.output;
import static dev.brink.analysis.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.model.Model;
import dev.brink.numeric.Vec3;
import dev.brink.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BucklingTest {
    /** A cantilever with EI = 100 and L = 10, whose Euler load is π²/4. */
    private static final String COLUMN = """
            parameters: {push: 1, element: {value: quad, choices: [quad, triangle]}}
            materials: {m: {type: elastic, E: 1.2e6, nu: 0}}
            sections: {s: {type: shell, material: m, thickness: 0.1}}
            geometry:
              p: {type: parametric, x: 10 * u, y: v, z: 0, section: s, mesh: {divisions: [10, 1], element: element}}
            supports: {root: {type: fixed, at: p.u0}}
            loads:
              dead: {type: edge, at: p.u1, force: [-1, 0, 0]}
              live: {type: edge, at: p.u1, force: [-push, 0, 0]}
            monitors: {w: {type: displacement, at: p.u1, direction: z}}
            imperfections:
              mode: {type: mode, amplitude: 0.001}
              formula: {type: formula, uz: 0.001 * (1 - cos(pi * x / 20))}
            analyses:
              alone: {type: buckling, loads: [live], modes: 2}
              dead: {type: path, loads: [dead], control: load, steps: 1}
              further: {type: buckling, after: dead, loads: [live]}
              mode: {type: path, loads: [live], imperfections: [mode]}
              formula: {type: path, loads: [live], imperfections: [formula]}
            """;

    private static final double EULER = Math.PI * Math.PI / 4;

    @ParameterizedTest
    @ValueSource(strings = {"quad", "triangle"})
    void aColumnHasEulersLoads(String element) {
        Result result = run(model(COLUMN, "element=" + element, "geometry.p.mesh.divisions=[20, 2]"));
        assertThat(output(result, "factor_1")).isCloseTo(EULER, withinPercentage(0.05));
        assertThat(output(result, "factor_2")).isCloseTo(9 * EULER, withinPercentage(0.2));
        assertThat(field(result, "displacement", new Vec3(6.5, 0, 0))).isCloseTo(1, within(0.01));
    }

    @Test
    void aHeldLoadTakesItsShare() {
        assertThat(output(run(model(COLUMN), "further"), "factor_1")).isCloseTo(EULER - 1, within(0.002));
    }

    @Test
    void tensionGivesWordsAndNoFactor() {
        Result result = run(model(COLUMN, "push=-1"));
        assertThat(result.message()).contains("do not buckle");
        assertThat(result.outputs()).isEmpty();
    }

    /** Southwell: an imperfection in the shape of the mode grows by P/(Pcr − P). */
    @ParameterizedTest
    @ValueSource(strings = {"mode", "formula"})
    void anImperfectionIsAmplified(String kind) {
        assertThat(output(run(model(COLUMN, "push=2"), kind), "w"))
                .isCloseTo(0.002 / (EULER - 2), withinPercentage(0.2));
    }

    /** With sides in the ratio √2, one bulge and two have the same load, k = 4.5. */
    @Test
    void aPlateMissesNeitherOfTwoEqualModes() {
        Result result = run(example("plate-buckling", "aspect=sqrt(2)"));
        double perK = Math.PI * Math.PI * 210000e3 / 10.92 / 1e6 / 100;
        assertThat(output(result, "factor_1")).isCloseTo(4.5 * perK, withinPercentage(1));
        assertThat(output(result, "factor_2")).isCloseTo(4.5 * perK, withinPercentage(1));
    }

    @Test
    void pressureFollowsARing() {
        Result result = run(example("ring-buckling"));
        assertThat(output(result, "factor_1")).isCloseTo(50, withinPercentage(0.2));
        assertThat(output(result, "factor_2")).isCloseTo(250, withinPercentage(0.2));
        assertThat(result.warnings()).isEmpty();
    }

    /** Prandtl: a thin cantilever tips at 4.013 √(EI·GJ)/L².  */
    @Test
    void aThinBeamTipsSideways() {
        Model beam = model(
                COLUMN,
                "loads.live.force=[0, 10, 0]",
                "geometry.p.y=v / 10",
                "sections.s.thickness=0.001",
                "geometry.p.mesh.divisions=[60, 2]");
        double bending = 1.2e6 * 0.1 * 1e-9 / 12;
        assertThat(output(run(beam), "factor_1")).isCloseTo(4.013 * Math.sqrt(2) * bending / 100, withinPercentage(1));
    }

    @Test
    void yieldBeforeBucklingIsPointedOut() {
        Model weak = model(COLUMN.replace("type: elastic,", "type: von-mises, yield_stress: 20,"));
        assertThat(run(weak).warnings()).singleElement().asString().contains("yields at a load factor of 2,");
    }
}
