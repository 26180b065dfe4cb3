package dev.brink.optimize;

import java.util.Arrays;

/** The map from x to Mx + constant, with M stored by rows. Row i has the entries from {@code start[i]} on. */
record AffineMap(int[] start, int[] columns, double[] values, double[] constant) {
    int rows() {
        return constant.length;
    }

    /** Sets the result to Mx + weight · constant. */
    void apply(double[] x, double weight, double[] result) {
        for (int row = 0; row < constant.length; row++) {
            double sum = weight * constant[row];
            for (int e = start[row]; e < start[row + 1]; e++) {
                sum += values[e] * x[columns[e]];
            }
            result[row] = sum;
        }
    }

    /** Adds factor · Mᵀy to the result. */
    void addTransposed(double factor, double[] y, double[] result) {
        for (int row = 0; row < constant.length; row++) {
            double multiple = factor * y[row];
            for (int e = start[row]; e < start[row + 1]; e++) {
                result[columns[e]] += values[e] * multiple;
            }
        }
    }

    AffineMap scaled(double[] rowScale, double[] columnScale, double constantScale) {
        AffineMap scaled = new AffineMap(start, columns, new double[values.length], new double[rows()]);
        for (int row = 0; row < rows(); row++) {
            scaled.constant[row] = rowScale[row] * constant[row] * constantScale;
            for (int e = start[row]; e < start[row + 1]; e++) {
                scaled.values[e] = rowScale[row] * values[e] * columnScale[columns[e]];
            }
        }
        return scaled;
    }

    /** Collects rows, merging repeated variables and dropping zeros. */
    static final class Builder {
        private int[] start = new int[16];
        private double[] constant = new double[16];
        private int[] columns = new int[16];
        private double[] values = new double[16];
        private double[] sums = new double[0];
        private int rows;

        int rows() {
            return rows;
        }

        void add(Affine row, int variableCount) {
            reserve(row.size(), variableCount);
            for (int term = 0; term < row.size(); term++) {
                sums[row.variable(term)] += row.coefficient(term);
            }
            int end = start[rows];
            for (int term = 0; term < row.size(); term++) {
                int variable = row.variable(term);
                if (sums[variable] != 0) {
                    columns[end] = variable;
                    values[end++] = sums[variable];
                    sums[variable] = 0;
                }
            }
            constant[rows] = row.constantTerm();
            start[++rows] = end;
        }

        private void reserve(int terms, int variableCount) {
            if (sums.length < variableCount) {
                sums = new double[2 * variableCount];
            }
            if (rows + 1 == start.length) {
                start = Arrays.copyOf(start, 2 * start.length);
                constant = Arrays.copyOf(constant, start.length);
            }
            if (start[rows] + terms > columns.length) {
                columns = Arrays.copyOf(columns, 2 * (start[rows] + terms));
                values = Arrays.copyOf(values, columns.length);
            }
        }

        AffineMap build() {
            return new AffineMap(
                    Arrays.copyOf(start, rows + 1),
                    Arrays.copyOf(columns, start[rows]),
                    Arrays.copyOf(values, start[rows]),
                    Arrays.copyOf(constant, rows));
        }
    }
}
