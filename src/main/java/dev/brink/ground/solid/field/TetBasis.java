package dev.brink.ground.solid.field;

import dev.brink.ground.field.Bernstein;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The Bernstein polynomials of one degree on a tetrahedron. On each face they are the triangle's {@link Bernstein}. */
public final class TetBasis {
    private static final List<TetBasis> BY_DEGREE =
            IntStream.rangeClosed(0, 4).mapToObj(TetBasis::new).toList();

    private final int degree;
    private final int[][] exponents;

    private TetBasis(int degree) {
        this.degree = degree;
        exponents = new int[(degree + 1) * (degree + 2) * (degree + 3) / 6][];
        for (int j = 0; j <= degree; j++) {
            for (int k = 0; j + k <= degree; k++) {
                for (int l = 0; j + k + l <= degree; l++) {
                    int[] powers = {degree - j - k - l, j, k, l};
                    exponents[index(powers)] = powers;
                }
            }
        }
    }

    public static TetBasis ofDegree(int degree) {
        return BY_DEGREE.get(degree);
    }

    public int degree() {
        return degree;
    }

    public int size() {
        return exponents.length;
    }

    /** The basis of the derivatives. */
    public TetBasis lower() {
        return ofDegree(degree - 1);
    }

    public Bernstein face() {
        return Bernstein.ofDegree(degree);
    }

    /** The power of a corner's barycentric coordinate in a control point's polynomial. */
    public int exponent(int point, int corner) {
        return exponents[point][corner];
    }

    /** The control point of the next degree that has one more in a corner's exponent. */
    public int raised(int point, int corner) {
        int[] powers = exponents[point].clone();
        powers[corner]++;
        return index(powers);
    }

    public int atCorner(int corner) {
        int[] powers = new int[4];
        powers[corner] = degree;
        return index(powers);
    }

    /** The control point that is one of the {@link #face()}'s, on the face with these three corners. */
    public int onFace(int[] corners, int facePoint) {
        int[] powers = new int[4];
        for (int k = 0; k < 3; k++) {
            powers[corners[k]] = face().exponent(facePoint, k);
        }
        return index(powers);
    }

    /** Where a control point lies. A linear function's coefficient is its value there. */
    public Vec3 place(int point, Vec3[] corners) {
        return weighted(point, corners, degree == 0 ? 1 : 0);
    }

    /** The centre of mass of a control point's polynomial. */
    public Vec3 centroid(int point, Vec3[] corners) {
        return weighted(point, corners, 1);
    }

    /**
     * The mean of a control point's polynomial, weighted by a product of powers of the barycentric coordinates.
     *
     * @param weights each corner's power plus one; zero for a corner off the face over which the mean is taken
     */
    public double mean(int point, int[] weights) {
        int total = Arrays.stream(weights).sum();
        double mean = 1;
        for (int corner = 0, factors = 0; corner < 4; corner++) {
            for (int power = 1; power <= exponents[point][corner]; power++, factors++) {
                mean *= (weights[corner] + power - 1.0) / (total + factors) * (factors + 1) / power;
            }
        }
        return mean;
    }

    private Vec3 weighted(int point, Vec3[] corners, int extra) {
        Vec3 sum = Vec3.ZERO;
        for (int corner = 0; corner < 4; corner++) {
            sum = sum.plus(corners[corner].times((exponents[point][corner] + extra) / (degree + 4.0 * extra)));
        }
        return sum;
    }

    private static int index(int[] powers) {
        int two = powers[2] + powers[3];
        int three = powers[1] + two;
        return three * (three + 1) * (three + 2) / 6 + two * (two + 1) / 2 + powers[3];
    }
}
