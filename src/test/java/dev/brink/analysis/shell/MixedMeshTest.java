package dev.brink.analysis.shell;

import static dev.brink.analysis.Runs.last;
import static dev.brink.analysis.Runs.model;
import static dev.brink.analysis.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.result.Result;
import org.junit.jupiter.api.Test;

class MixedMeshTest {
    /** A patch test with plain edge loads, across a slanted joint between the two elements. */
    @Test
    void trianglesBesideQuadrilateralsCarryAUniformStress() {
        Result result = run(model("""
                materials: {m: {type: elastic, E: 1000, nu: 0.25}}
                sections: {s: {type: shell, material: m, thickness: 0.1}}
                geometry:
                  a: {type: parametric, x: u * (1 + v / 2), y: v, z: 0, section: s, mesh: {divisions: [3, 3]}}
                  b: {type: parametric, x: 3 * u + (1 - u) * (1 + v / 2), y: v, z: 0, section: s, mesh: {divisions: [4, 3], element: triangle}}
                supports:
                  end: {type: fixed, at: b.u1, hold: [ux, uz, ry]}
                  pin: {type: fixed, at: b.u1v0, hold: [uy]}
                loads:
                  pull: {type: edge, at: a.u0, force: [-2, 0, 0]}
                  up: {type: edge, at: [a.v1, b.v1], force: [0, 1, 0]}
                  down: {type: edge, at: [a.v0, b.v0], force: [0, -1, 0]}
                analyses: {linear: {type: static}}
                """));
        for (double value : last(result).field("von_mises").orElseThrow().values()) {
            assertThat(value).isCloseTo(Math.sqrt(300), within(1e-9));
        }
    }
}
