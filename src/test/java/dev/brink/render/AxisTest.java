package dev.brink.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
    @Test
    void ticksAreRoundAndReadCleanly() {
        Axis axis = Axis.covering(-0.13, 0.81, 6);
        assertThat(Arrays.stream(axis.ticks()).mapToObj(axis::label))
                .containsExactly("-0.2", "0", "0.2", "0.4", "0.6", "0.8", "1");
    }

    @Test
    void anyRangeIsCoveredByAFewTicksWithExactLabels() {
        Random random = new Random(3);
        for (int trial = 0; trial < 2000; trial++) {
            double span = Math.pow(10, random.nextDouble(-12, 12));
            double low = span * random.nextGaussian() * Math.pow(10, random.nextInt(6));
            Axis axis = Axis.covering(low, low + span, 6);
            assertThat(axis.fractionOf(low)).isBetween(-1e-6, 0.5);
            assertThat(axis.fractionOf(low + span)).isBetween(0.5, 1 + 1e-6);
            assertThat(axis.ticks()).hasSizeBetween(3, 10);
            for (double tick : axis.ticks()) {
                assertThat(Double.parseDouble(axis.label(tick))).isCloseTo(tick, within(1e-6 * axis.step()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "260, 19000, 8, 200 500 1000 2000 5000 10000 20000",
        "260, 19000, 4, 1000 10000",
        "260, 4000, 2, 200 5000",
        "1000, 1000, 6, 1000 2000",
        "0.001, 1e5, 5, 0.01 1 100 10000",
        "Infinity, -Infinity, 6, 1 2 5 10"
    })
    void logarithmicTicksThinOutToFit(double low, double high, int intervals, String labels) {
        LogAxis axis = LogAxis.covering(low, high, intervals);
        assertThat(Arrays.stream(axis.ticks()).mapToObj(axis::label)).containsExactly(labels.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "5, 5", "-2, -2", "Infinity, -Infinity", "0, 1e-320"})
    void anEmptyRangeStillMakesAnAxis(double low, double high) {
        Axis axis = Axis.covering(low, high, 0);
        assertThat(axis.max() - axis.min()).isPositive().isFinite();
        assertThat(axis.ticks()).hasSizeBetween(2, 6);
    }
}
