package dev.brink.optimize;

/** Arithmetic on whole arrays. Sums run in one fixed order. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] u, double[] v) {
        // Two sums, so that each addition need not wait for the last.
        double even = u.length % 2 == 0 ? 0 : u[0] * v[0];
        double odd = 0;
        for (int i = u.length % 2; i < u.length; i += 2) {
            odd += u[i] * v[i];
            even += u[i + 1] * v[i + 1];
        }
        return even + odd;
    }

    /** The largest absolute value, or NaN if there is one. */
    static double largest(double[] v) {
        // Without its sign, a double's bits sort as its size does, with NaN last.
        long largest = 0;
        for (double value : v) {
            largest = Math.max(largest, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }

    /** Adds factor · v to the result. */
    static void add(double factor, double[] v, double[] result) {
        for (int i = 0; i < v.length; i++) {
            result[i] += factor * v[i];
        }
    }

    /** Sets the result to factor · v. */
    static void set(double factor, double[] v, double[] result) {
        for (int i = 0; i < v.length; i++) {
            result[i] = factor * v[i];
        }
    }
}
