package dev.brink.analysis.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.model.Scope;
import dev.brink.result.Frame;
import dev.brink.result.Overlay;
import dev.brink.result.Strength;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is drawn of strength, against closed forms and against the solver's own closeness to yield. */
class EnvelopesTest {
    private static Envelopes.Portrait portrait(String soil) {
        return Envelopes.of(new Scope(Runs.model("soils: {one: " + soil + "}")), "one");
    }

    @Test
    void theOutlineOfTheCirclesIsTheEnvelope() {
        Strength law = portrait("{type: power-law, c0: 9, sigma_t: 20, m: 2}").strength();
        Strength line = portrait("{type: mohr-coulomb, c: 5, phi: 30}").strength();
        Strength sand = portrait("{type: maksimovic, phi_b: 32, delta_phi: 14, p_n: 40}")
                .strength();
        for (double pressure : new double[] {0.1, 1, 7, 30, 100}) {
            assertThat(law.shear(pressure)).isCloseTo(9 * Math.sqrt(1 + pressure / 20), withinPercentage(0.1));
            assertThat(line.shear(pressure)).isCloseTo(5 + pressure / Math.sqrt(3), within(1e-9));
            assertThat(sand.shear(pressure))
                    .isCloseTo(
                            pressure * Math.tan(Math.toRadians(32 + 14 / (1 + pressure / 40))), withinPercentage(0.1));
        }
        assertThat(List.of(law.shear(-20.1), line.shear(-8.7), sand.shear(-0.01)))
                .containsOnly(0.0);
    }

    @ParameterizedTest
    @CsvSource({
        "power-law-wall, gap=0.1",
        "vertical-cut, phi=10 & soils.clay.c_gain=2 & soils.clay.tensile_strength=0.3",
    })
    void eachCircleIsAsCloseToItsEnvelopeAsTheFieldSays(String example, String changes) {
        Frame frame = Runs.run(example, changes + " & analyses.collapse.max_cycles=1")
                .frames()
                .get(0);
        Overlay.Circles circles = (Overlay.Circles) frame.overlays().stream()
                .filter(Overlay.Circles.class::isInstance)
                .findFirst()
                .orElseThrow();
        double[] closeness = frame.fields().stream()
                .filter(field -> field.quantity().key().equals("yield"))
                .findFirst()
                .orElseThrow()
                .values();
        for (int i = 0; i < closeness.length; i++) {
            Strength.Circle circle = circles.circle(i / 3, i % 3);
            double largest = circles.strength(i / 3, i % 3).radius(circle.centre());
            // A chord between two samples may cut the corner where a cut-off begins.
            assertThat(circle.radius())
                    .isCloseTo(closeness[i] * largest, within(1e-4 + 0.02 * Math.abs(circle.centre())));
        }
    }
}
