package dev.brink.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrincipalTest {
    @ParameterizedTest
    @CsvSource({"3, -1, 2", "1, 1, -2", "1, 1.000000001, 1", "0, 0, 0", "1e-9, 1, 1e9"})
    void recoversTheValuesAndTheTensorInAnyFrame(double a, double b, double c) {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Vec3 x = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            Vec3 y = x.anyPerpendicular();
            Tensor tensor = Tensor.diagonal(new Vec3(a, b, c)).transformed(new Mat3(x, y, x.cross(y)));
            double rounding = 1e-14 * tensor.norm();

            Principal principal = Principal.of(tensor);

            assertThat(principal.largest()).isCloseTo(Math.max(a, Math.max(b, c)), within(rounding));
            assertThat(principal.smallest()).isCloseTo(Math.min(a, Math.min(b, c)), within(rounding));
            assertThat(principal.map(value -> value).plus(-1, tensor).norm()).isLessThanOrEqualTo(rounding);
            assertThat(principal
                            .map(value -> value * value)
                            .plus(-1, tensor.times(tensor))
                            .norm())
                    .isLessThanOrEqualTo(rounding * tensor.norm());
        }
    }
}
