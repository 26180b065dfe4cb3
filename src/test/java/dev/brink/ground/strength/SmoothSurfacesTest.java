package dev.brink.ground.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.SmoothFunction;
import dev.brink.optimize.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The smooth functions that criteria give the optimiser. */
class SmoothSurfacesTest {
    private static final double ROOT3 = Math.sqrt(3);

    static Stream<SmoothFunction> functions() {
        List<SmoothFunction> functions = new ArrayList<>(
                List.of(CircleLimit.hyperbola(0.3), surface(0, 0, 29.5), surface(30, 0.05, 25), surface(50, 0.3, 12)));
        Constraints collector = new Constraints() {
            @Override
            public Affine unknown() {
                return new Affine();
            }

            @Override
            public void normAtMost(Affine bound, Affine... components) {}

            @Override
            public void smooth(SmoothFunction f, double unit, Affine... arguments) {
                functions.add(f);
            }
        };
        CriterionTest.all().forEach(each -> each.limitTraction(collector, Vec3.ZERO, new Affine(), new Affine()));
        return functions.stream();
    }

    @ParameterizedTest
    @MethodSource("functions")
    void derivativesMatchDifferencesAndTheHessianIsNeverNegative(SmoothFunction f) {
        Random random = new Random(1);
        int n = f.inside().length;
        double h = 1e-6;
        for (int found = 0; found < 400; ) {
            double[] x = random.doubles(n, -2.5, 2.5).toArray();
            if (!(f.value(x) < -1e-3)) {
                continue;
            }
            found++;
            Derivatives here = Derivatives.of(f, x);
            double size = 1 + Arrays.stream(here.hessian).map(Math::abs).max().orElseThrow();
            double[] way = random.doubles(n, -1, 1).toArray();
            double[] ahead =
                    IntStream.range(0, n).mapToDouble(i -> x[i] + h * way[i]).toArray();
            double[] behind =
                    IntStream.range(0, n).mapToDouble(i -> x[i] - h * way[i]).toArray();
            double slope = 0;
            double bend = 0;
            for (int i = 0; i < n; i++) {
                double row = 0;
                for (int j = 0; j < n; j++) {
                    row += here.hessian[i * n + j] * way[j];
                }
                double change = Derivatives.of(f, ahead).gradient[i] - Derivatives.of(f, behind).gradient[i];
                assertThat(row).isCloseTo(change / (2 * h), within(1e-4 * size));
                slope += here.gradient[i] * way[i];
                bend += row * way[i];
            }
            assertThat(slope).isCloseTo((f.value(ahead) - f.value(behind)) / (2 * h), within(1e-7 * size));
            assertThat(bend).isGreaterThan(-1e-12 * size);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 29.5", "0, 20", "30, 29.5", "45, 15", "60, 10"})
    void theSurfaceIsAbbosAndLiesInsideTheExactOne(double phi, double transition) {
        double kappa = 0.05;
        SmoothFunction f = surface(phi, kappa, transition);
        double friction = Math.toRadians(phi);
        for (double degrees = -30; degrees <= 30; degrees += 0.125) {
            double theta = Math.toRadians(degrees);
            double k = publishedK(friction, Math.toRadians(transition), theta);
            assertThat(k).isGreaterThan(Math.cos(theta) - Math.sin(friction) * Math.sin(theta) / ROOT3 - 1e-12);
            for (double mean : new double[] {-9, 0.4}) {
                double room = Math.cos(friction) - mean * Math.sin(friction);
                double apex = phi > 0 ? kappa * Math.cos(friction) : 0;
                double size = Math.sqrt(room * room - apex * apex) / k;
                assertThat(f.value(stress(mean, size * (1 - 1e-8), theta))).isBetween(-1e-6, 0.0);
                assertThat(f.value(stress(mean, size * (1 + 1e-8), theta))).isPositive();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 29.5", "0, -29.5", "35, 25", "35, -25", "35, 30", "35, -30"})
    void theHessianDoesNotJumpAtATransitionOrAcrossACorner(double phi, double degrees) {
        SmoothFunction f = surface(phi, 0.05, Math.abs(degrees) < 30 ? Math.abs(degrees) : 25);
        double[] before = Derivatives.of(f, stress(-1, 0.9, Math.toRadians(degrees) - 1e-10)).hessian;
        double[] after = Derivatives.of(f, stress(-1, 0.9, Math.toRadians(degrees) + 1e-10)).hessian;
        assertThat(before).containsExactly(after, within(1e-5));
    }

    /** Rounding takes at most 0.2% of the strength at θT = 29.5°, which friction makes more of. */
    @ParameterizedTest
    @CsvSource({"0, 0.003", "30, 0.008"})
    void aRoundFootingBearsALittleLessThanOnTheExactSurface(double phi, double loss) {
        SmoothFunction f = surface(phi, 0.05, 29.5);
        Solution smooth = RoundFooting.solve(5, 3, (builder, stress) -> builder.requireSmooth(f, 1, stress));
        double exact = RoundFooting.solve(5, 3, RoundFooting.exact(Math.toRadians(phi)))
                .objective();
        assertThat(smooth.objective()).isBetween(exact * (1 - loss), exact);
    }

    @Test
    void cornersThatWouldNotBeConvexAreRefused() {
        assertThatThrownBy(() -> surface(70, 0.05, 2)).hasMessageContaining("not convex");
        assertThatThrownBy(() -> surface(30, 0.05, 30)).hasMessageContaining("below 30°");
    }

    private static SmoothFunction surface(double phi, double kappa, double transition) {
        return new SmoothedMohrCoulomb(Math.toRadians(phi), kappa, Math.toRadians(transition));
    }

    /** k(θ), with the coefficients of Abbo, Lyamin, Sloan and Hambleton (2011). */
    private static double publishedK(double friction, double t, double theta) {
        double skew = Math.sin(friction) / ROOT3;
        if (Math.abs(theta) <= t) {
            return Math.cos(theta) - skew * Math.sin(theta);
        }
        double sign = Math.signum(theta);
        double m1 = Math.cos(t) - sign * skew * Math.sin(t);
        double m2 = sign * Math.sin(t) + skew * Math.cos(t);
        double m3 = 18 * Math.pow(Math.cos(3 * t), 3);
        double b = (sign * m1 * Math.sin(6 * t) - 6 * m2 * Math.cos(6 * t)) / m3;
        double c = (-m1 * Math.cos(3 * t) - 3 * m2 * sign * Math.sin(3 * t)) / m3;
        double a = m1 - b * sign * Math.sin(3 * t) - c * Math.pow(Math.sin(3 * t), 2);
        return a + b * Math.sin(3 * theta) + c * Math.pow(Math.sin(3 * theta), 2);
    }

    /** A stress with these invariants, whose principal axes are turned from r and z, and whose least is the hoop's. */
    private static double[] stress(double mean, double rootJ2, double theta) {
        double[] principal = new double[3];
        Arrays.setAll(principal, i -> mean + 2 / ROOT3 * rootJ2 * Math.sin(theta + (1 - i) * 2 * Math.PI / 3));
        double centre = (principal[0] + principal[1]) / 2;
        double radius = (principal[0] - principal[1]) / 2;
        return new double[] {centre + 0.6 * radius, centre - 0.6 * radius, principal[2], 0.8 * radius};
    }

    private static final class Derivatives {
        final double[] gradient;
        final double[] hessian;

        private Derivatives(int n) {
            gradient = new double[n];
            hessian = new double[n * n];
        }

        static Derivatives of(SmoothFunction f, double[] x) {
            Derivatives derivatives = new Derivatives(x.length);
            f.differentiate(x, derivatives.gradient, derivatives.hessian);
            return derivatives;
        }
    }
}
