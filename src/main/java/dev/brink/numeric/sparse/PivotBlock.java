package dev.brink.numeric.sparse;

import dev.brink.numeric.dense.Block;

/**
 * Factors the square block at the top of a panel, with the 1x1 and 2x2 pivots of Bunch and Kaufman (1977).
 *
 * <p>A pivot is zero when rounding alone could have made it. Pivot k is the energy zᵀAz of the mode z = L⁻ᵀeₖ, and
 * rounding disturbs it by about ε Σ (sᵢzᵢ)², where sᵢ² is the size of the matrix's diagonal. That sum does not change
 * with the units of the unknowns, and it grows with the lever arms of a large floating body, as the error does. To
 * estimate it, a few <em>probe</em> rows with random entries of size sᵢ are eliminated along with the matrix: their
 * mean square in column k is the sum.
 */
final class PivotBlock {
    private static final double ALPHA = (1 + Math.sqrt(17)) / 8;
    private static final double ROUNDING = 16 * Math.ulp(1.0);
    private static final int STRIDE = Panel.MAX_WIDTH + Panel.PROBES;

    private final Factor factor;
    /** The lower triangle by columns, with the probes beneath. */
    private final double[] a = new double[Panel.MAX_WIDTH * STRIDE];

    private final double[] scale = new double[Panel.MAX_WIDTH];
    /** The pairs of unknowns that were exchanged, in turn. */
    private final int[] swaps = new int[2 * Panel.MAX_WIDTH];

    private int swapped;
    private int first;
    private int width;
    private int height;

    PivotBlock(Factor factor) {
        this.factor = factor;
    }

    /** Factors a block in place, given the scale s of every column of the matrix. */
    void factor(Panel panel, Block block, double[] scales) {
        load(panel, block, scales);
        for (int k = 0; k < width; ) {
            if (choosePivot(k)) {
                eliminatePair(k);
                k += 2;
            } else {
                double pivot = a[at(k, k)];
                eliminate(k, Math.abs(pivot) > noise(k) * noise(k) ? pivot : 0);
                k++;
            }
        }
        store(block);
    }

    /** Puts the rows of a strip in the order of the last block's pivots. */
    void swapRows(double[] strip, int stripWidth) {
        for (int s = 0; s < swapped; s += 2) {
            for (int lane = 0; lane < stripWidth; lane++) {
                exchange(strip, swaps[s] * stripWidth + lane, swaps[s + 1] * stripWidth + lane);
            }
        }
    }

    private static int at(int row, int column) {
        return column * STRIDE + row;
    }

    private void load(Panel panel, Block block, double[] scales) {
        swapped = 0;
        first = panel.first();
        width = panel.width();
        height = width + Panel.PROBES;
        for (int i = 0; i < height; i++) {
            int row = block.row(i < width ? i : panel.height() + i - width);
            for (int j = Math.min(i, width - 1); j >= 0; j--) {
                a[at(i, j)] = block.data()[row + j];
            }
        }
        for (int k = 0; k < width; k++) {
            scale[k] = scales[first + k];
            factor.pivotColumn[first + k] = first + k;
            factor.d.coupling[first + k] = 0;
            factor.inverseD.coupling[first + k] = 0;
        }
        factor.d.coupled[first] = false;
        factor.inverseD.coupled[first] = false;
    }

    private void store(Block block) {
        for (int i = 1; i < width; i++) {
            for (int j = 0; j < i; j++) {
                block.data()[block.row(i) + j] = a[at(i, j)];
            }
        }
    }

    /** Rounding error in entry (i, j) is at most about noise(i) noise(j). */
    private double noise(int k) {
        double sum = 0;
        for (int i = width; i < height; i++) {
            sum += a[at(i, k)] * a[at(i, k)];
        }
        return Math.sqrt(ROUNDING * Math.max(sum / Panel.PROBES, scale[k] * scale[k]));
    }

    /** Swaps the next pivot into place, judging entries in the scaled matrix, and says whether it is 2x2. */
    private boolean choosePivot(int k) {
        int rival = k;
        double largest = 0;
        for (int i = k + 1; i < width; i++) {
            if (Math.abs(a[at(i, k)]) > largest * scale[i]) {
                largest = Math.abs(a[at(i, k)]) / scale[i];
                rival = i;
            }
        }
        largest /= scale[k];
        double diagonal = scaled(k, k);
        if (rival == k || diagonal >= ALPHA * largest) {
            return false;
        }
        double rivalLargest = 0;
        for (int i = k; i < width; i++) {
            rivalLargest = i == rival ? rivalLargest : Math.max(rivalLargest, scaled(i, rival));
        }
        if (diagonal * rivalLargest >= ALPHA * largest * largest) {
            return false;
        }
        if (scaled(rival, rival) >= ALPHA * rivalLargest) {
            swap(k, rival);
            return false;
        }
        if (Math.abs(a[at(rival, k)]) <= noise(k) * noise(rival)) {
            return false;
        }
        swap(k + 1, rival);
        return true;
    }

    private double scaled(int i, int j) {
        return Math.abs(a[at(Math.max(i, j), Math.min(i, j))]) / (scale[i] * scale[j]);
    }

    /** Exchanges unknowns p ≤ q, also in the finished columns of L. */
    private void swap(int p, int q) {
        for (int i = 0; i < height; i++) {
            if (i != p && i != q) {
                exchange(a, at(Math.max(i, p), Math.min(i, p)), at(Math.max(i, q), Math.min(i, q)));
            }
        }
        exchange(a, at(p, p), at(q, q));
        exchange(scale, p, q);
        swaps[swapped++] = p;
        swaps[swapped++] = q;
        int column = factor.pivotColumn[first + p];
        factor.pivotColumn[first + p] = factor.pivotColumn[first + q];
        factor.pivotColumn[first + q] = column;
    }

    private static void exchange(double[] values, int i, int j) {
        double value = values[i];
        values[i] = values[j];
        values[j] = value;
    }

    /** A zero pivot empties its column of L, which holds that unknown at zero. */
    private void eliminate(int k, double pivot) {
        double inverse = pivot == 0 ? 0 : 1 / pivot;
        factor.d.diagonal[first + k] = pivot;
        factor.inverseD.diagonal[first + k] = inverse;
        for (int j = k + 1; j < width; j++) {
            double multiplier = a[at(j, k)] * inverse;
            factor.kernel.subtractMultiple(multiplier, a, at(j, k), a, at(j, j), height - j);
            a[at(j, k)] = multiplier;
        }
    }

    private void eliminatePair(int k) {
        double coupling = a[at(k + 1, k)];
        double upper = a[at(k, k)] / coupling;
        double lower = a[at(k + 1, k + 1)] / coupling;
        double inverseCoupling = 1 / (coupling * (1 - upper * lower));
        setPair(factor.d, k, a[at(k, k)], coupling, a[at(k + 1, k + 1)]);
        setPair(factor.inverseD, k, -lower * inverseCoupling, inverseCoupling, -upper * inverseCoupling);
        a[at(k + 1, k)] = 0;
        for (int j = k + 2; j < width; j++) {
            double left = (a[at(j, k + 1)] - lower * a[at(j, k)]) * inverseCoupling;
            double right = (a[at(j, k)] - upper * a[at(j, k + 1)]) * inverseCoupling;
            factor.kernel.subtractMultiple(left, a, at(j, k), a, at(j, j), height - j);
            factor.kernel.subtractMultiple(right, a, at(j, k + 1), a, at(j, j), height - j);
            a[at(j, k)] = left;
            a[at(j, k + 1)] = right;
        }
    }

    private void setPair(BlockDiagonal matrix, int k, double upper, double coupling, double lower) {
        matrix.diagonal[first + k] = upper;
        matrix.diagonal[first + k + 1] = lower;
        matrix.coupling[first + k] = coupling;
        matrix.coupled[first] = true;
    }
}
