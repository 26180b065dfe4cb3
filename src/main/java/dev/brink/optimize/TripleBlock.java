package dev.brink.optimize;

/** A block of three variables, such as the stresses at a point of a plane, with its inner loops written out. */
final class TripleBlock extends LocalBlock {
    TripleBlock(ConicProblem problem, int[] variables, int[] coneNumbers, int[] entries, int[] rowOfEntry, int rows) {
        super(problem, variables, coneNumbers, entries, rowOfEntry, rows);
    }

    @Override
    void divideRows() {
        for (int at = 0; at < a.length; at += 3) {
            b[at] = a[at];
            b[at + 1] = a[at + 1] - b[at] * u[1];
            b[at + 2] = a[at + 2] - b[at] * u[2] - b[at + 1] * u[5];
        }
    }

    @Override
    int subtractFrom(double[] values, int[] slots, int firstSlot) {
        int slot = firstSlot;
        for (int p = 0; p < b.length; p += 3) {
            double p0 = b[p] * u[0], p1 = b[p + 1] * u[4], p2 = b[p + 2] * u[8];
            for (int q = 0; q <= p; q += 3) {
                values[slots[slot++]] -= p0 * b[q] + p1 * b[q + 1] + p2 * b[q + 2];
            }
        }
        return slot;
    }

    @Override
    void condense(double[] f, double[] rhs) {
        double f0 = f[variables[0]];
        double f1 = f[variables[1]] - f0 * u[1];
        double f2 = f[variables[2]] - f0 * u[2] - f1 * u[5];
        f[variables[1]] = f1;
        f[variables[2]] = f2;
        double v0 = f0 * u[0], v1 = f1 * u[4], v2 = f2 * u[8];
        for (int row = 0; row < equalities.length; row++) {
            rhs[equalities[row]] += b[3 * row] * v0 + b[3 * row + 1] * v1 + b[3 * row + 2] * v2;
        }
    }

    @Override
    void recover(double[] f, double[] y) {
        double f0 = f[variables[0]], f1 = f[variables[1]], f2 = f[variables[2]];
        for (int row = 0; row < equalities.length; row++) {
            double multiplier = y[equalities[row]];
            f0 += b[3 * row] * multiplier;
            f1 += b[3 * row + 1] * multiplier;
            f2 += b[3 * row + 2] * multiplier;
        }
        double x2 = f2 * u[8];
        double x1 = f1 * u[4] - u[5] * x2;
        f[variables[0]] = f0 * u[0] - u[1] * x1 - u[2] * x2;
        f[variables[1]] = x1;
        f[variables[2]] = x2;
    }
}
