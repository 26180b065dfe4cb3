package dev.brink.ground.strength;

/** A value with its gradient and Hessian by a few variables, which arithmetic carries along. */
final class Jet {
    private static final double[] NONE = {};

    final double value;
    private final int n;

    /** The gradient, then the Hessian's lower triangle by rows. */
    private final double[] slopes;

    private Jet(double value, int n) {
        this.value = value;
        this.n = n;
        slopes = n == 0 ? NONE : new double[n + n * (n + 1) / 2];
    }

    /** With no derivatives, for when only the value is wanted. */
    static Jet plain(double value) {
        return new Jet(value, 0);
    }

    static Jet variable(double[] x, int index) {
        Jet jet = new Jet(x[index], x.length);
        jet.slopes[index] = 1;
        return jet;
    }

    Jet plus(double constant) {
        return through(value + constant, 1, 0);
    }

    /** Adds a multiple of another. */
    Jet plus(double factor, Jet other) {
        Jet sum = new Jet(value + factor * other.value, n);
        for (int i = 0; i < slopes.length; i++) {
            sum.slopes[i] = slopes[i] + factor * other.slopes[i];
        }
        return sum;
    }

    Jet times(double factor) {
        return through(factor * value, factor, 0);
    }

    Jet times(Jet other) {
        Jet product = new Jet(value * other.value, n);
        for (int i = 0; i < slopes.length; i++) {
            product.slopes[i] = value * other.slopes[i] + other.value * slopes[i];
        }
        for (int i = 0, at = n; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                product.slopes[at++] += slopes[i] * other.slopes[j] + slopes[j] * other.slopes[i];
            }
        }
        return product;
    }

    Jet squared() {
        return through(value * value, 2 * value, 2);
    }

    Jet inverse() {
        double inverse = 1 / value;
        return through(inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
    }

    /** A function of this one, given by its value and its first two derivatives here. */
    Jet through(double f, double slope, double bend) {
        Jet result = new Jet(f, n);
        for (int i = 0, at = n; i < n; i++) {
            result.slopes[i] = slope * slopes[i];
            for (int j = 0; j <= i; j++, at++) {
                result.slopes[at] = slope * slopes[at] + bend * slopes[i] * slopes[j];
            }
        }
        return result;
    }

    void write(double[] gradient, double[] hessian) {
        for (int i = 0, at = n; i < n; i++) {
            gradient[i] = slopes[i];
            for (int j = 0; j <= i; j++, at++) {
                hessian[i * n + j] = slopes[at];
                hessian[j * n + i] = slopes[at];
            }
        }
    }
}
