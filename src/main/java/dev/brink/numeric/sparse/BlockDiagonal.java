package dev.brink.numeric.sparse;

/** A symmetric matrix of 1x1 and 2x2 blocks: D, or its inverse. */
final class BlockDiagonal {
    final double[] diagonal;

    /** Nonzero at the first column of a 2x2 block. */
    final double[] coupling;

    /** Whether the panel that starts at a column has any 2x2 block. */
    final boolean[] coupled;

    BlockDiagonal(int size) {
        diagonal = new double[size];
        coupling = new double[size];
        coupled = new boolean[size];
    }

    /** Sets a panel's part of y to this matrix times x, which starts at the panel's first column. */
    void multiply(Panel panel, double[] x, double[] y) {
        for (int k = 0; k < panel.width(); k++) {
            y[panel.first() + k] = diagonal[panel.first() + k] * x[k];
        }
        addCouplings(panel, x, 0, 1, y, panel.first(), 1);
    }

    /** Adds to y what lies off the diagonal in a panel, times x. Each vector has a start and a stride in its array. */
    void addCouplings(Panel panel, double[] x, int xFrom, int xStep, double[] y, int yFrom, int yStep) {
        int first = panel.first();
        int width = panel.width();
        if (coupled[first]) {
            for (int k = 0, i = xFrom, j = yFrom; k < width - 1; k++, i += xStep, j += yStep) {
                y[j] += coupling[first + k] * x[i + xStep];
                y[j + yStep] += coupling[first + k] * x[i];
            }
        }
    }

    Inertia inertia() {
        int positive = 0;
        int negative = 0;
        for (int k = 0; k < diagonal.length; k++) {
            if (coupling[k] != 0) {
                // Bunch and Kaufman choose a 2x2 block only where its determinant is negative.
                positive++;
                negative++;
                k++;
            } else if (diagonal[k] > 0) {
                positive++;
            } else if (diagonal[k] < 0) {
                negative++;
            }
        }
        return new Inertia(positive, negative, diagonal.length - positive - negative);
    }

    /** The first column without a pivot, or -1. */
    int firstZero() {
        for (int k = 0; k < diagonal.length; k++) {
            if (coupling[k] != 0) {
                k++;
            } else if (diagonal[k] == 0) {
                return k;
            }
        }
        return -1;
    }
}
