package dev.brink.optimize;

import java.util.Arrays;

/**
 * A small group of variables that is eliminated before the sparse factorisation.
 *
 * <p>Its block H = (TG)ᵀTG + δI has eigenvalues from μ to 1/μ, so forming H or its inverse would lose the small ones.
 * It is held as UᵀDU, built from the rows of TG by rotations (Gentleman 1973), with its columns of A as B = AU⁻¹.
 */
class LocalBlock {
    final int[] equalities;
    final int[] variables;
    private final ConeRows[] cones;
    final double[] a;
    final double[] b;

    /** U by rows, with D⁻¹ in place of its unit diagonal. */
    final double[] u;

    /** Takes the places of the group's entries in A, and the row of every entry. */
    LocalBlock(ConicProblem problem, int[] variables, int[] coneNumbers, int[] entries, int[] rowOfEntry, int rows) {
        this.variables = variables;
        equalities = new int[rows];
        a = new double[rows * variables.length];
        b = new double[a.length];
        u = new double[variables.length * variables.length];
        cones = new ConeRows[coneNumbers.length];
        Arrays.setAll(cones, k -> new ConeRows(problem, coneNumbers[k], variables));
        int row = -1;
        for (int e : entries) {
            if (row < 0 || equalities[row] != rowOfEntry[e]) {
                equalities[++row] = rowOfEntry[e];
            }
            int column = Arrays.binarySearch(variables, problem.equalities.columns()[e]);
            a[row * variables.length + column] = problem.equalities.values()[e];
        }
    }

    void factor(Scaling scaling, double delta) {
        int n = variables.length;
        double[] row = new double[n];
        Arrays.fill(u, 0);
        for (int i = 0; i < n; i++) {
            u[i * n + i] = delta;
        }
        for (ConeRows cone : cones) {
            for (int i = 0; i < cone.dimension(); i++) {
                cone.scaledRow(scaling, i, row);
                rotateIn(row);
            }
        }
        for (int i = 0; i < n; i++) {
            u[i * n + i] = 1 / u[i * n + i];
        }
        divideRows();
    }

    /** Finds B = AU⁻¹. */
    void divideRows() {
        int n = variables.length;
        for (int at = 0; at < a.length; at += n) {
            for (int j = 0; j < n; j++) {
                double sum = a[at + j];
                for (int i = 0; i < j; i++) {
                    sum -= b[at + i] * u[i * n + j];
                }
                b[at + j] = sum;
            }
        }
    }

    private void rotateIn(double[] row) {
        int n = variables.length;
        double weight = 1;
        for (int i = 0; i < n; i++) {
            double pivot = u[i * n + i] + weight * row[i] * row[i];
            double cosine = u[i * n + i] / pivot;
            double sine = weight * row[i] / pivot;
            u[i * n + i] = pivot;
            weight *= cosine;
            for (int j = i + 1; j < n; j++) {
                double entry = row[j];
                row[j] -= row[i] * u[i * n + j];
                u[i * n + j] = cosine * u[i * n + j] + sine * entry;
            }
        }
    }

    /** Subtracts the lower triangle of AH⁻¹Aᵀ, by rows, from the values at the given slots. Returns the next slot. */
    int subtractFrom(double[] values, int[] slots, int firstSlot) {
        int n = variables.length;
        int slot = firstSlot;
        for (int p = 0; p < b.length; p += n) {
            for (int q = 0; q <= p; q += n) {
                double sum = 0;
                for (int j = 0; j < n; j++) {
                    sum += b[p + j] * u[j * n + j] * b[q + j];
                }
                values[slots[slot++]] -= sum;
            }
        }
        return slot;
    }

    /** Replaces its part of f with U⁻ᵀf, and adds AH⁻¹f to the equalities' right-hand side. */
    void condense(double[] f, double[] rhs) {
        int n = variables.length;
        for (int j = 0; j < n; j++) {
            double sum = f[variables[j]];
            for (int i = 0; i < j; i++) {
                sum -= f[variables[i]] * u[i * n + j];
            }
            f[variables[j]] = sum;
            sum *= u[j * n + j];
            for (int row = 0; row < equalities.length; row++) {
                rhs[equalities[row]] += b[row * n + j] * sum;
            }
        }
    }

    /** Replaces what {@link #condense} left with x = H⁻¹(f + Aᵀy). */
    void recover(double[] f, double[] y) {
        int n = variables.length;
        for (int j = n - 1; j >= 0; j--) {
            double sum = f[variables[j]];
            for (int row = 0; row < equalities.length; row++) {
                sum += b[row * n + j] * y[equalities[row]];
            }
            sum *= u[j * n + j];
            for (int i = j + 1; i < n; i++) {
                sum -= u[j * n + i] * f[variables[i]];
            }
            f[variables[j]] = sum;
        }
    }
}
