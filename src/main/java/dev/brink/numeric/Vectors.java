package dev.brink.numeric;

/** Arithmetic on long vectors. No argument is changed, unless it is called the target. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(b, 0, a);
    }

    /** In threes, so that an addition need not wait for the last. */
    private static double dot(double[] a, int offset, double[] b) {
        double sum = 0;
        int i = 0;
        for (; i + 3 <= b.length; i += 3) {
            sum += a[offset + i] * b[i] + a[offset + i + 1] * b[i + 1] + a[offset + i + 2] * b[i + 2];
        }
        for (; i < b.length; i++) {
            sum += a[offset + i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double[] times(double factor, double[] a) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = factor * a[i];
        }
        return product;
    }

    /** a + factor·b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    /** The product entry by entry. */
    public static double[] weighted(double[] weights, double[] a) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = weights[i] * a[i];
        }
        return product;
    }

    /** The product of a symmetric matrix, stored whole, and a vector. */
    public static double[] symmetricTimes(double[] matrix, double[] a) {
        double[] product = new double[a.length];
        for (int row = 0; row < a.length; row++) {
            product[row] = dot(matrix, row * a.length, a);
        }
        return product;
    }

    /** Adds factor·a to the entries of {@code target} that start at an offset. */
    public static void addTo(double[] target, int offset, double factor, double[] a) {
        if (factor != 0) {
            for (int i = 0; i < a.length; i++) {
                target[offset + i] += factor * a[i];
            }
        }
    }
}
