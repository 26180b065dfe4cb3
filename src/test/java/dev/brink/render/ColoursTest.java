package dev.brink.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.result.Field;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColoursTest {
    @Test
    void oklabHasThePublishedRedAndGoesBack() {
        assertThat(Oklab.of(0xff0000).distanceTo(new Vec3(0.628, 0.225, 0.126))).isLessThan(1e-3);
        new Random(1)
                .ints(200, 0, 1 << 24)
                .forEach(rgb -> assertThat(Oklab.toArgb(Oklab.of(rgb))).isEqualTo(0xff000000 | rgb));
    }

    @Test
    void lightnessRisesEvenlyAlongTheSequentialMap() {
        double first = lightness(ColourMap.SEQUENTIAL, 0);
        double rise = lightness(ColourMap.SEQUENTIAL, 1) - first;
        assertThat(rise).isGreaterThan(0.5);
        for (int i = 1; i < 20; i++) {
            assertThat(lightness(ColourMap.SEQUENTIAL, i / 20.0)).isCloseTo(first + rise * i / 20, within(0.015));
        }
    }

    @Test
    void theDivergingMapFavoursNeitherSign() {
        double middle = lightness(ColourMap.DIVERGING, 0.5);
        double fall = middle - lightness(ColourMap.DIVERGING, 0);
        for (int i = -10; i <= 10; i++) {
            assertThat(lightness(ColourMap.DIVERGING, 0.5 + i / 20.0))
                    .isCloseTo(middle - fall * Math.abs(i) / 10, within(0.01));
        }
    }

    @Test
    void aSignedFieldHasZeroInTheMiddle() {
        Contours signed = contours(-3, 1, 5);
        assertThat(signed.map()).isEqualTo(ColourMap.DIVERGING);
        assertThat(signed.fractionOf(0)).isEqualTo(0.5);
        assertThat(signed.valueAt(0)).isEqualTo(-5);
        assertThat(contours(-1e-3, 5).map()).isEqualTo(ColourMap.SEQUENTIAL);
    }

    @Test
    void roundOffAndMissingValuesMakeNoPattern() {
        assertThat(contours(7, 7 + 1e-13).uniform()).isTrue();
        assertThat(contours(0, 0).uniform()).isTrue();
        assertThat(contours(Double.NaN).uniform()).isTrue();
        assertThat(contours(1, Double.NaN, 2, Double.POSITIVE_INFINITY).max()).isEqualTo(2);
    }

    @Test
    void aNarrowRangeGetsLabelsThatDiffer() {
        Contours narrow = contours(1000.001, 1000.002);
        assertThat(IntStream.rangeClosed(0, Contours.BANDS)
                        .mapToObj(i -> Numbers.format(narrow.valueAt((double) i / Contours.BANDS), narrow.digits())))
                .doesNotHaveDuplicates();
    }

    private static Contours contours(double... values) {
        return Contours.of(Samples.field("f", Field.Location.NODE, () -> values));
    }

    private static double lightness(ColourMap map, double fraction) {
        return Oklab.of(map.at(fraction)).x();
    }
}
