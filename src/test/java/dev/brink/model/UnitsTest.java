package dev.brink.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.model.units.Dimension;
import dev.brink.model.units.Unit;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    /** The customary factors follow from 1 in = 25.4 mm and 1 lbf = 0.45359237 kg × 9.80665 m/s². */
    @ParameterizedTest
    @CsvSource({
        "mm, 1e-3",
        "cm, 0.01",
        "in, 0.0254",
        "ft, 0.3048",
        "kN, 1e3",
        "MN, 1e6",
        "lbf, 4.448222",
        "kip, 4448.222",
        "kPa, 1e3",
        "MPa, 1e6",
        "GPa, 1e9",
        "bar, 1e5",
        "psi, 6894.757",
        "ksi, 6.894757e6",
        "psf, 47.88026",
        "pcf, 157.0875",
        "Nmm, 1e-3",
        "Nm, 1",
        "kNm, 1e3",
        "N/mm², 1e6",
        "N/mm^2, 1e6",
        "N mm-2, 1e6",
        "kN / m3, 1e3",
        "kN·m/m, 1e3",
        "lbf*ft, 1.355818",
        "lbf/in, 175.1268",
        "kN/cm/cm, 1e7",
        "rad, 57.29578",
        "deg, 1",
        "%, 0.01"
    })
    void knowsItsSizeInSi(String symbol, double size) {
        assertThat(Units.SI.per(Unit.parse(symbol).orElseThrow())).isCloseTo(size, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mpa", "kg", "/m", "kN/", "kN/m*m", "kN/m m", "m22", "m^", "kN//m", "m2m"})
    void refusesWhatIsUnknownOrAmbiguous(String symbol) {
        assertThat(Unit.parse(symbol)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(value = Dimension.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void everyLabelReadsBackAsOneOfItsOwnUnit(Dimension dimension) {
        for (Units units : List.of(Units.SI, new Units("mm", "kN"), new Units("ft", "kip"), new Units("in", "lbf"))) {
            Unit unit = Unit.parse(units.label(dimension)).orElseThrow();
            assertThat(dimension.isMeasuredIn(unit)).isTrue();
            assertThat(units.per(unit)).isCloseTo(1, within(1e-14));
        }
    }
}
