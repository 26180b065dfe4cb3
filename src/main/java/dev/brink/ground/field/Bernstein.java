package dev.brink.ground.field;

import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Bernstein polynomials of one degree on a triangle. They are never negative and sum to one, so a field lies in
 * the convex hull of its coefficients, and a convex condition that holds at these control points holds everywhere.
 */
public final class Bernstein {
    private static final List<Bernstein> BY_DEGREE =
            IntStream.rangeClosed(0, 8).mapToObj(Bernstein::new).toList();

    private final int degree;
    private final int[][] exponents;

    private Bernstein(int degree) {
        this.degree = degree;
        exponents = new int[(degree + 1) * (degree + 2) / 2][];
        for (int j = 0; j <= degree; j++) {
            for (int k = 0; j + k <= degree; k++) {
                exponents[index(j, k)] = new int[] {degree - j - k, j, k};
            }
        }
    }

    public static Bernstein ofDegree(int degree) {
        return BY_DEGREE.get(degree);
    }

    public int degree() {
        return degree;
    }

    public int size() {
        return exponents.length;
    }

    /** The power of a corner's barycentric coordinate in a control point's polynomial. */
    public int exponent(int point, int corner) {
        return exponents[point][corner];
    }

    /** The control point of the next degree that has one more in a corner's exponent. */
    public int raised(int point, int corner) {
        return index(exponents[point][1] + (corner == 1 ? 1 : 0), exponents[point][2] + (corner == 2 ? 1 : 0));
    }

    /** The control point that is so many steps along the side from a corner to the next. */
    public int onSide(int side, int step) {
        return switch (side) {
            case 0 -> index(step, 0);
            case 1 -> index(degree - step, step);
            default -> index(0, degree - step);
        };
    }

    /** Where a control point lies. A linear function's coefficient is its value there. */
    public Vec3 place(int point, Vec3[] corners) {
        return weighted(point, corners, degree == 0 ? 1 : 0);
    }

    /** The same where each coefficient is weighted by its x, as in round ground. The degree must be 2 or more. */
    public Vec3 placeOnRing(int point, Vec3[] corners) {
        Vec3 place = place(point, corners);
        Vec3 pull = Vec3.ZERO;
        for (int corner = 0; corner < 3 && place.x() > 0; corner++) {
            pull = pull.plus(
                    place.minus(corners[corner]).times(exponents[point][corner] * corners[corner].x() / place.x()));
        }
        return place.plus(pull.times(1.0 / (degree * (degree - 1))));
    }

    /** A polynomial times a corner's barycentric coordinate is this multiple of the {@link #raised} one. */
    public double raisedShare(int point, int corner) {
        return (exponents[point][corner] + 1.0) / (degree + 1);
    }

    /** The barycentric coordinates of the {@link #place}. */
    double[] coordinates(int point) {
        return Arrays.stream(exponents[point])
                .mapToDouble(power -> (double) power / degree)
                .toArray();
    }

    /** The barycentric coordinates of the {@link #centroid}. */
    public double[] centre(int point) {
        return Arrays.stream(exponents[point])
                .mapToDouble(power -> (power + 1.0) / (degree + 3))
                .toArray();
    }

    /** The centre of mass of a control point's polynomial. */
    public Vec3 centroid(int point, Vec3[] corners) {
        return weighted(point, corners, 1);
    }

    /** The value of a control point's polynomial at barycentric coordinates. */
    public double value(int point, double... at) {
        double value = 1;
        for (int corner = 0, factors = 0; corner < 3; corner++) {
            for (int power = 1; power <= exponents[point][corner]; power++) {
                value *= at[corner] * ++factors / power;
            }
        }
        return value;
    }

    private Vec3 weighted(int point, Vec3[] corners, int extra) {
        Vec3 sum = Vec3.ZERO;
        for (int corner = 0; corner < 3; corner++) {
            sum = sum.plus(corners[corner].times((exponents[point][corner] + extra) / (degree + 3.0 * extra)));
        }
        return sum;
    }

    private static int index(int j, int k) {
        return (j + k) * (j + k + 1) / 2 + k;
    }
}
