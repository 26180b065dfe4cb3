package dev.brink.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.io.ModelFile;
import dev.brink.model.shape.Expression;
import dev.brink.model.units.Dimension;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeTest {
    private static Scope scope(String parameters) {
        return new Scope(ModelFile.parse("{brink: 1, units: {length: m, force: kN}, parameters: {" + parameters + "}}")
                .model());
    }

    private final Scope scope = scope("""
            a: 3, A: 5, e: 7, φ: 2, cost: 4, t: {value: 20, unit: mm}, slope: 30°, half: slope/2, arc: slope*pi/180,
            q: 2 MPa, side: {value: left, choices: [left, right]}, odd: {value: 2*a, unit: mm}""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2*3              | 7
            8/4/2                | 1
            7 - 2 - 1            | 4
            -2^2                 | -4
            -a^2                 | -9
            2^3^2                | 512
            2^-1*4               | 2
            2^-a + 1             | 1.125
            2*-3                 | -6
            12/-2/3              | -2
            2 - -3               | 5
            −4                   | -4
            010                  | 10
            .5 + 5.              | 5.5
            1E+3 + 1e-3          | 1000.001
            a*A + e*φ + cost     | 33
            min(a, A) + max(1,2) | 5
            max(-1, -2)          | -1
            degrees(atan2(1, -1)) | 135
            sqrt(16) + abs(-1)   | 5
            log(exp(2)) + log10(100) | 4
            round(2.5) + floor(1.9) + ceil(0.1) | 5
            sin(pi/6)            | 0.5
            sind(slope) + cosd(60) + tand(45) | 2
            sin(radians(slope))  | 0.5
            sin(slope*pi/180)    | 0.5
            sin(arc)             | 0.5
            sin(0)*slope         | 0
            2*t                  | 0.04
            q/1000               | 2
            1/2 in               | 0.0127
            (1 + 2) mm           | 0.003
            -1e-3 MN             | -1
            2*-3 mm              | -0.006
            5mm                  | 0.005
            pi/2 rad             | 90
            15%                  | 0.15
            """)
    void evaluates(String text, double expected) {
        assertThat(scope.number(new Expression(text))).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''           | a value is needed
            1,5          | write decimals with a point
            1 000        | well-formed
            1.2.3        | well-formed
            2**3         | well-formed
            2(3)         | well-formed
            (2)(3)+      | well-formed
            (1,5)*2      | well-formed
            (1,5)*       | well-formed
            *(1)(2)      | well-formed
            (1 + 2       | well-formed
            1 +          | well-formed
            max(1)       | well-formed
            max(1, 2, 3) | well-formed
            max(1) + min(1, 2, 3) | well-formed
            min(1,2,3) + max(1) | well-formed
            2(3)*        | well-formed
            2a           | to multiply, write *
            3 Mpa        | not a known unit
            0.5 + 10 mm  | brackets
            1 m + 10 mm  | only one unit
            a mm         | a unit can follow only numbers
            odd          | leave the unit out
            1/0          | no finite value
            sqrt(-1)     | no finite value
            1e999        | no finite value
            1e308 GPa    | no finite value
            NaN          | unknown parameter
            exec(1)      | unknown function 'exec'
            T            | the nearest is 't'
            side         | a choice among words
            sin(slope)   | write sind
            cos(2*slope) | write cosd
            tan((1 + a)*half) | write tand
            """)
    void refuses(String text, String cause) {
        assertThatThrownBy(() -> scope.number(new Expression(text)))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aParameterBringsItsDimension() {
        assertThat(scope.number(new Expression("-t"), Dimension.LENGTH)).isEqualTo(-0.02);
        assertThatThrownBy(() -> scope.number(new Expression("-q"), Dimension.LENGTH))
                .hasMessageContaining("must be a length");
        assertThatThrownBy(() -> scope("t: {value: 1 kN, unit: mm}").number(new Expression("t")))
                .hasMessageContaining("cannot be converted to mm");
    }

    @Test
    void aSliderSeesTheParametersOwnUnit() {
        Parameter t = scope.model().parameters().get("t");
        assertThat(scope.inOwnUnit(t, "20")).isCloseTo(20, within(1e-12));
        assertThat(scope.inOwnUnit(t, "1 in")).isCloseTo(25.4, within(1e-12));
    }

    @Test
    void circlesAndLongChainsAreNamed() {
        assertThatThrownBy(() -> scope("a: b, b: a").number(new Expression("a")))
                .hasMessageContaining("a uses b uses a");
        String chain = IntStream.range(0, 100)
                .mapToObj(i -> "p" + i + ": p" + (i + 1) + ", ")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> scope(chain + "p100: 1").number(new Expression("p0")))
                .hasMessageContaining("64 deep");
    }

    @Test
    void aFormulaOfUAndV() {
        assertThat(scope.functionOfUv(new Expression("a*u - v^2")).applyAsDouble(0.5, 2))
                .isEqualTo(-2.5);
        assertThat(scope.functionOfUv(new Expression("1/u")).applyAsDouble(0, 0))
                .isNaN();
        assertThat(scope.functionOfUv(new Expression("50 cm")).applyAsDouble(1, 1))
                .isEqualTo(0.5);
        assertThatThrownBy(() -> scope.functionOfUv(new Expression("cos(slope*u)")))
                .hasMessageContaining("write cosd");
        assertThatThrownBy(() -> scope("u: 1").functionOfUv(new Expression("u")))
                .hasMessageContaining("rename the parameter");
    }
}
