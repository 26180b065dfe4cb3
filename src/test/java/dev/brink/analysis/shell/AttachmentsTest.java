package dev.brink.analysis.shell;

import static dev.brink.analysis.Runs.model;
import static dev.brink.analysis.Runs.output;
import static dev.brink.analysis.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.result.Result;
import org.junit.jupiter.api.Test;

/** Springs, ties and stages, on a strip with EI = 100 and L = 10. */
class AttachmentsTest {
    private static final String STRIP = """
            materials: {m: {type: elastic, E: 1.2e6, nu: 0}}
            sections: {s: {type: shell, material: m, thickness: 0.1}}
            geometry:
              p: {type: parametric, x: 10 * u, y: v, z: 0, section: s, mesh: {divisions: [20, 2]}}
            """;

    private static final String LEVER = STRIP + """
            ties: {plate: {at: p.u1, point: [12, 0.5, 0]}}
            supports: {root: {type: fixed, at: p.u0}}
            loads:
              across: {type: point, at: plate, force: [0, 0, 0.001]}
              along: {type: point, at: plate, force: [-1, 0, 0]}
              turning: {type: point, at: plate, moment: [0, -10 * pi, 0]}
            monitors:
              w: {type: displacement, at: plate, direction: z}
              u: {type: displacement, at: plate, direction: -x}
            analyses:
              across: {type: static, loads: [across]}
              along: {type: buckling, loads: [along]}
              turning: {type: path, loads: [turning], control: load, steps: 4}
              first: {type: path, loads: [along], control: load, steps: 1}
              second: {type: path, after: first, loads: [across]}
              muddled: {type: path, after: first}
            """;

    @Test
    void aTieIsARigidLever() {
        assertThat(output(run(model(LEVER), "across"), "w"))
                .isCloseTo(1e-5 * (12 * 12 * 12 - 8) / 3, withinPercentage(0.01));
        Result rolled = run(model(LEVER), "turning");
        assertThat(output(rolled, "u")).isCloseTo(14, within(1e-4));
        assertThat(output(rolled, "w")).isCloseTo(20 / Math.PI, within(1e-4));
        assertThat(output(rolled, "unbalance")).isLessThan(1e-6);
    }

    /** A column with a rigid extension a buckles when cot kL = ka. */
    @Test
    void aLoadOnATieHasItsGeometricStiffness() {
        double k = Math.sqrt(output(run(model(LEVER), "along"), "factor_1") / 100);
        assertThat(1 / Math.tan(10 * k)).isCloseTo(2 * k, withinPercentage(0.1));
    }

    /** The beam-column equation with k = 0.1 gives the lever's end. */
    @Test
    void anEarlierStageIsHeld() {
        double tan = Math.tan(1);
        double exact = 0.001 * ((tan + 0.2) / (0.1 * (1 - 0.2 * tan)) - 12);
        assertThat(output(run(model(LEVER), "second"), "w")).isCloseTo(exact, withinPercentage(0.05));
    }

    @Test
    void faultsOfStagesAndTiesAreNamed() {
        assertThatThrownBy(() -> run(model(LEVER), "muddled"))
                .hasMessageContaining("loads.across and loads.along stand at different factors");
        assertThatThrownBy(() -> run(model(LEVER, "analyses.first.after=second")))
                .hasMessageContaining("would come after itself");
        assertThatThrownBy(() -> run(model(LEVER, "supports.root.at=p.v0")))
                .hasMessageContaining("which is tied; hold 'plate' itself");
    }

    @Test
    void springsGiveWayAndCountAsReactions() {
        Result result = run(model(STRIP + """
                supports:
                  hinge: {type: fixed, at: p.u0, hold: [ux, uy]}
                  seat: {type: edge-spring, at: p.u0, stiffness: [0, 0, 2], rotational: [0, 50, 0]}
                loads: {tip: {type: edge, at: p.u1, force: [0, 0, 0.001]}}
                monitors:
                  w: {type: displacement, at: p.u1, direction: z}
                  r: {type: reaction, at: p.u0, direction: -z}
                analyses: {linear: {type: static}}
                """));
        assertThat(output(result, "w"))
                .isCloseTo(0.001 * (1000 / 300.0 + 1 / 2.0 + 100 / 50.0), withinPercentage(0.01));
        assertThat(output(result, "r")).isCloseTo(0.001, withinPercentage(1e-6));
        assertThat(output(result, "unbalance")).isLessThan(1e-10);
    }

    /** Hetényi: the end of a long beam on a bed sinks by 2Pβ/k, where β⁴ = k/4EI. */
    @Test
    void aBedCarriesABeam() {
        Result result = run(model(STRIP + """
                supports: {bed: {type: area-spring, at: p, stiffness: [1, 1, 400]}}
                loads: {tip: {type: edge, at: p.u1, force: [0, 0, 1]}}
                monitors: {w: {type: displacement, at: p.u1, direction: z}}
                analyses: {linear: {type: static}}
                """, "geometry.p.mesh.divisions=[100, 1]"));
        assertThat(output(result, "w")).isCloseTo(2.0 / 400, withinPercentage(0.5));
    }
}
