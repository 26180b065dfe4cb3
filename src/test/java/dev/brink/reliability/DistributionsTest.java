package dev.brink.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.numeric.Numbers;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionsTest {
    static Stream<Variable> variables() {
        return Stream.of(0.02, 0.3, 1.5)
                .flatMap(sd -> Stream.of(
                        new Variable("normal", Distributions.normal(1, sd), 1, sd),
                        new Variable("lognormal", Distributions.lognormal(1, sd), 1, sd),
                        new Variable("gumbel", Distributions.gumbel(1, sd), 1, sd),
                        new Variable("weibull", Distributions.weibull(1, sd), 1, sd),
                        new Variable("gamma", Distributions.gamma(1, sd), 1, sd),
                        new Variable("uniform", Distributions.uniform(1, sd), 1, sd),
                        new Variable(
                                "cut",
                                Distributions.truncatedNormal(1, sd, 1 - 1.2 * sd, Double.POSITIVE_INFINITY),
                                1,
                                sd),
                        new Variable(
                                "cut twice", Distributions.truncatedNormal(1, sd, 1 - 2 * sd, 1 + 3 * sd), 1, sd)));
    }

    @ParameterizedTest
    @MethodSource("variables")
    void hasItsMomentsAndRisesThroughBothTails(Variable variable) {
        double mean = 0;
        double variance = 0;
        double before = Double.NEGATIVE_INFINITY;
        for (int k = -740; k <= 740; k++) {
            double x = variable.distribution().at(k / 20.0);
            assertThat(x).isFinite().isGreaterThanOrEqualTo(before - 1e-13);
            mean += x * Gauss.density(k / 20.0) / 20;
            variance += (x - 1) * (x - 1) * Gauss.density(k / 20.0) / 20;
            before = x;
        }
        assertThat(mean).isCloseTo(1, within(1e-8));
        assertThat(Math.sqrt(variance)).isCloseTo(variable.sd(), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 0.15865525393145705",
        "-5, 2.866515718791939e-7",
        "-10, 7.619853024160527e-24",
        "-20, 2.753624118606234e-89"
    })
    void theNormalTailIsTheTabulatedOne(double u, double p) {
        assertThat(Gauss.cdf(u)).isCloseTo(p, withinPercentage(1e-9));
        assertThat(Gauss.quantile(p)).isCloseTo(u, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, -9, -1, 0, 2, 9, 30})
    void tailsKeepTheirDigits(double u) {
        // With a deviation equal to the mean, gamma and Weibull are both exponential.
        double exponential = -Gauss.logCdf(-u);
        assertThat(Distributions.gamma(1, 1).at(u)).isCloseTo(exponential, withinPercentage(1e-7));
        assertThat(Distributions.weibull(1, 1).at(u)).isCloseTo(exponential, withinPercentage(1e-7));
        double x = Distributions.gamma(25, 5).at(u);
        assertThat(u < 0 ? Gamma.regularizedGammaP(25, x) : Gamma.regularizedGammaQ(25, x))
                .isCloseTo(Gauss.cdf(-Math.abs(u)), withinPercentage(1e-7));
    }

    @Test
    void aHalfNormalIsFoundFromItsMoments() {
        Distribution half = Distributions.truncatedNormal(
                Math.sqrt(2 / Math.PI), Math.sqrt(1 - 2 / Math.PI), 0, Double.POSITIVE_INFINITY);
        assertThat(half.at(6)).isCloseTo(-Gauss.quantile(Gauss.cdf(-6) / 2), within(1e-7));
    }

    @Test
    void impossibleMomentsAreRefused() {
        assertThatThrownBy(() -> Distributions.lognormal(-1, 1)).hasMessageContaining("positive");
        assertThatThrownBy(() -> Distributions.truncatedNormal(0.5, 0.3, 0, 1)).hasMessageContaining("deviation");
        assertThatThrownBy(() -> Distributions.truncatedNormal(1, 1.1, 0, Double.POSITIVE_INFINITY))
                .hasMessageContaining("deviation");
    }

    @Test
    void correlatedLognormalsFollowTheClosedForm() {
        List<Variable> pair = List.of(
                new Variable("a", Distributions.lognormal(1, 0.5), 1, 0.5),
                new Variable("b", Distributions.lognormal(1, 1), 1, 1));
        double[] x = new Nataf(pair, new double[][] {{1, -0.5}, {-0.5, 1}}).physical(new double[] {1, 0});
        double rho = Math.log(1 - 0.5 * 0.5) / Math.sqrt(Math.log(1.25) * Math.log(2));
        assertThat(x[1]).isCloseTo(pair.get(1).distribution().at(rho), within(1e-9));
        assertThatThrownBy(() -> new Nataf(pair, new double[][] {{1, -0.7}, {-0.7, 1}}))
                .hasMessageContaining(Numbers.format(Math.expm1(-Math.sqrt(Math.log(1.25) * Math.log(2))) / 0.5, 3));
    }
}
