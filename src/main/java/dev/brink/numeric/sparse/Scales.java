package dev.brink.numeric.sparse;

/** The natural size s of each unknown, such that aᵢⱼ / (sᵢsⱼ) does not depend on the units of the unknowns. */
final class Scales {
    private Scales() {}

    /** Fills {@code scales}, by column of the factor, with the square roots of the diagonal's sizes. */
    static void measure(SymmetricMatrix matrix, int[] columnOf, double[] scales) {
        boolean complete = true;
        for (int j = 0; j < columnOf.length; j++) {
            scales[columnOf[j]] = Math.sqrt(Math.abs(matrix.values()[matrix.pattern().columnStart[j]]));
            complete &= scales[columnOf[j]] != 0;
        }
        if (!complete) {
            borrow(matrix, columnOf, scales);
        }
    }

    /** An unknown with a zero diagonal, such as a multiplier, is sized so that its largest scaled entry is one. */
    private static void borrow(SymmetricMatrix matrix, int[] columnOf, double[] scales) {
        SparsePattern pattern = matrix.pattern();
        double[] borrowed = new double[scales.length];
        double[] largest = new double[scales.length];
        for (int j = 0; j < columnOf.length; j++) {
            for (int e = pattern.columnStart[j] + 1; e < pattern.columnStart[j + 1]; e++) {
                int p = columnOf[j];
                int q = columnOf[pattern.rows[e]];
                double size = Math.abs(matrix.values()[e]);
                borrowed[p] = Math.max(borrowed[p], scales[q] > 0 ? size / scales[q] : 0);
                borrowed[q] = Math.max(borrowed[q], scales[p] > 0 ? size / scales[p] : 0);
                largest[p] = Math.max(largest[p], size);
                largest[q] = Math.max(largest[q], size);
            }
        }
        for (int k = 0; k < scales.length; k++) {
            if (scales[k] == 0) {
                scales[k] = borrowed[k] > 0 ? borrowed[k] : largest[k] > 0 ? Math.sqrt(largest[k]) : 1;
            }
        }
    }
}
