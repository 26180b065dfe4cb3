package dev.brink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.numeric.Vec3;
import dev.brink.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kirsch (1898): on the rim of a hole in an endless plate, the hoop stress is 1 − 2 cos 2θ times the pull. */
class KirschTest {
    /** The triangle's stress on a rim converges only at first order, so it needs the finer mesh. */
    @ParameterizedTest
    @CsvSource({"quad, 24", "triangle, 96"})
    void aHoleTriplesTheStress(String element, int n) {
        Result result = Runs.run(Runs.example("plate-with-hole", "element=" + element, "n=" + n));
        assertThat(Runs.field(result, "n11", new Vec3(0, 10, 0))).isCloseTo(3 * 50 * 5, withinPercentage(2));
        assertThat(Runs.field(result, "n22", new Vec3(10, 0, 0))).isCloseTo(-50 * 5, withinPercentage(5));
        assertThat(Runs.output(result, "u")).isCloseTo(3 * 50 * 10 / 210e3, withinPercentage(1));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aSupportOnACornerThatIsCutAwayIsRefused() {
        assertThatThrownBy(() -> Runs.run(Runs.example("plate-with-hole", "supports.level.at=plate.corner1")))
                .hasMessageContainingAll("supports.level.at", "a hole has cut 'plate.corner1' away");
    }
}
