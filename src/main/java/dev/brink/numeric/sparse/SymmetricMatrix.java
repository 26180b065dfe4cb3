package dev.brink.numeric.sparse;

import java.util.Arrays;

/** Values on a {@link SparsePattern}. An entry and its mirror image are one stored number. */
public final class SymmetricMatrix {
    private final SparsePattern pattern;
    private final double[] values;

    public SymmetricMatrix(SparsePattern pattern) {
        this.pattern = pattern;
        this.values = new double[pattern.entryCount()];
    }

    public SparsePattern pattern() {
        return pattern;
    }

    /** The live storage, indexed by {@link SparsePattern#indexOf}. */
    public double[] values() {
        return values;
    }

    public void clear() {
        Arrays.fill(values, 0);
    }

    /** Adds to an entry and so to its mirror image: call it once for each unordered pair. */
    public void add(int row, int column, double value) {
        values[pattern.indexOf(row, column)] += value;
    }

    /** Zero outside the pattern. */
    public double get(int row, int column) {
        int index = pattern.find(row, column);
        return index < 0 ? 0 : values[index];
    }

    public double[] times(double[] x) {
        if (x.length != pattern.size()) {
            throw new IllegalArgumentException("expected " + pattern.size() + " values, but got " + x.length);
        }
        double[] product = new double[x.length];
        for (int column = 0; column < x.length; column++) {
            int diagonal = pattern.columnStart[column];
            double sum = values[diagonal] * x[column];
            for (int entry = diagonal + 1; entry < pattern.columnStart[column + 1]; entry++) {
                int row = pattern.rows[entry];
                sum += values[entry] * x[row];
                product[row] += values[entry] * x[column];
            }
            product[column] += sum;
        }
        return product;
    }
}
