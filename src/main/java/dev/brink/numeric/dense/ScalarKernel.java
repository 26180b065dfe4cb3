package dev.brink.numeric.dense;

/** Plain loops for any JVM. They avoid {@code Math.fma}, which is a thousand times slower without hardware for it. */
final class ScalarKernel implements Kernel {
    private static final int WIDTH = 4;

    @Override
    public int stripWidth() {
        return WIDTH;
    }

    @Override
    public void subtractProduct(Block a, int from, int to, double[] strip, double[] c, int[] rowOffsets, int column) {
        double[] data = a.data();
        int depth = a.width();
        for (int i = from; i < to; i += 2) {
            int upper = a.row(i);
            int lower = a.row(Math.min(i + 1, to - 1));
            double u0 = 0, u1 = 0, u2 = 0, u3 = 0, l0 = 0, l1 = 0, l2 = 0, l3 = 0;
            for (int k = 0; k < depth; k++) {
                double u = data[upper + k];
                double l = data[lower + k];
                u0 += u * strip[WIDTH * k];
                l0 += l * strip[WIDTH * k];
                u1 += u * strip[WIDTH * k + 1];
                l1 += l * strip[WIDTH * k + 1];
                u2 += u * strip[WIDTH * k + 2];
                l2 += l * strip[WIDTH * k + 2];
                u3 += u * strip[WIDTH * k + 3];
                l3 += l * strip[WIDTH * k + 3];
            }
            subtract(c, rowOffsets[i] + column, u0, u1, u2, u3);
            if (i + 1 < to) {
                subtract(c, rowOffsets[i + 1] + column, l0, l1, l2, l3);
            }
        }
    }

    @Override
    public void solveStrip(Block lower, double[] strip) {
        double[] data = lower.data();
        for (int i = 1; i < lower.width(); i++) {
            int row = lower.row(i);
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
            for (int k = 0; k < i; k++) {
                double l = data[row + k];
                s0 += l * strip[WIDTH * k];
                s1 += l * strip[WIDTH * k + 1];
                s2 += l * strip[WIDTH * k + 2];
                s3 += l * strip[WIDTH * k + 3];
            }
            subtract(strip, WIDTH * i, s0, s1, s2, s3);
        }
    }

    @Override
    public void subtractMultiple(double factor, double[] x, int xFrom, double[] y, int yFrom, int length) {
        for (int i = 0; i < length; i++) {
            y[yFrom + i] -= factor * x[xFrom + i];
        }
    }

    @Override
    public double dot(double[] x, int xFrom, double[] y, int yFrom, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += x[xFrom + i] * y[yFrom + i];
        }
        return sum;
    }

    private static void subtract(double[] c, int at, double s0, double s1, double s2, double s3) {
        c[at] -= s0;
        c[at + 1] -= s1;
        c[at + 2] -= s2;
        c[at + 3] -= s3;
    }
}
