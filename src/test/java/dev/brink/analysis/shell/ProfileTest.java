package dev.brink.analysis.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.analysis.Runs;
import dev.brink.numeric.PlaneTensor;
import dev.brink.result.Frame;
import dev.brink.result.Overlay;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    private static final double YIELD = 250;

    /** Beam theory: the stress rises with the curvature times the height until it yields. */
    @ParameterizedTest
    @CsvSource({"von-mises, 3", "elastic, 0.5"})
    void aBentStripHasTheStressesOfBeamTheory(String material, double curvature) {
        String strength = material.equals("elastic") ? "" : ", yield_stress: 250";
        Frame bent = Runs.last(Runs.run(Runs.model("""
                materials: {steel: {type: %s, E: 200000, nu: 0%s}}
                sections: {bar: {type: shell, material: steel, thickness: 1}}
                geometry:
                  strip: {type: parametric, x: 10*u, y: v, z: 0, section: bar, mesh: {divisions: [4, 1]}}
                supports:
                  root: {type: fixed, at: strip.u0, hold: [ux, uz, ry]}
                  pin: {type: fixed, at: strip.u0v0, hold: [uy]}
                  turn: {type: prescribed, at: strip.u1, ry: %s*20*250/200000*180/pi}
                analyses: {path: {type: path, control: load, steps: 6}}
                """.formatted(material, strength, curvature))));
        Overlay.Profile profile = (Overlay.Profile) bent.overlays().get(0);
        List<PlaneTensor> stresses = profile.atCorner(bent.mesh().firstCorner(2));

        assertThat(profile.heights()).startsWith(-1).endsWith(1).hasSameSizeAs(stresses);
        for (int level = 0; level < stresses.size(); level++) {
            double elastic = YIELD * curvature * profile.heights()[level];
            // Plastic flow strains the wall sideways too, so where it yields only the equivalent stress is known.
            if (Math.abs(elastic) < YIELD) {
                assertThat(stresses.get(level).xx()).isCloseTo(elastic, within(0.02 * YIELD));
            } else {
                assertThat(stresses.get(level).vonMises()).isCloseTo(YIELD, within(0.02 * YIELD));
            }
        }
        // Turning the end about +y bends the strip downwards, which stretches its top face.
        assertThat(stresses.get(stresses.size() - 1).xx()).isPositive();
        assertThat(stresses.get(0).xx()).isNegative();
    }
}
