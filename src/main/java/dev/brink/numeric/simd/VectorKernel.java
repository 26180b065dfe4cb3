package dev.brink.numeric.simd;

import dev.brink.numeric.dense.Block;
import dev.brink.numeric.dense.Kernel;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A register tile of six rows by two vectors: twelve sums, two loads and a broadcast fill the sixteen registers of
 * AVX2. The tile is written out in full because a vector passed to a method that is not inlined goes to the heap.
 */
public final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int WIDTH = 2 * LANES;
    private static final int TILE_ROWS = 6;

    @Override
    public int stripWidth() {
        return WIDTH;
    }

    @Override
    public void subtractProduct(Block a, int from, int to, double[] strip, double[] c, int[] rowOffsets, int column) {
        for (int i = from; i < to; i += TILE_ROWS) {
            tile(a, i, Math.min(TILE_ROWS, to - i), a.width(), strip, c, rowOffsets, column);
        }
    }

    @Override
    public void solveStrip(Block lower, double[] strip) {
        for (int i = 1; i < lower.width(); i++) {
            substitute(lower.data(), lower.row(i), i, strip);
        }
    }

    private static void substitute(double[] lower, int row, int i, double[] strip) {
        DoubleVector left = DoubleVector.fromArray(SPECIES, strip, i * WIDTH);
        DoubleVector right = DoubleVector.fromArray(SPECIES, strip, i * WIDTH + LANES);
        for (int k = 0; k < i; k++) {
            DoubleVector factor = DoubleVector.broadcast(SPECIES, -lower[row + k]);
            left = factor.fma(DoubleVector.fromArray(SPECIES, strip, k * WIDTH), left);
            right = factor.fma(DoubleVector.fromArray(SPECIES, strip, k * WIDTH + LANES), right);
        }
        left.intoArray(strip, i * WIDTH);
        right.intoArray(strip, i * WIDTH + LANES);
    }

    /** A short tile repeats its last row and drops the surplus sums. */
    private static void tile(
            Block a, int first, int rows, int depth, double[] strip, double[] c, int[] rowOffsets, int column) {
        double[] data = a.data();
        int last = first + rows - 1;
        int a0 = a.row(first);
        int a1 = a.row(Math.min(first + 1, last));
        int a2 = a.row(Math.min(first + 2, last));
        int a3 = a.row(Math.min(first + 3, last));
        int a4 = a.row(Math.min(first + 4, last));
        int a5 = a.row(last);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector l0 = zero, l1 = zero, l2 = zero, l3 = zero, l4 = zero, l5 = zero;
        DoubleVector r0 = zero, r1 = zero, r2 = zero, r3 = zero, r4 = zero, r5 = zero;
        for (int k = 0; k < depth; k++) {
            DoubleVector left = DoubleVector.fromArray(SPECIES, strip, k * WIDTH);
            DoubleVector right = DoubleVector.fromArray(SPECIES, strip, k * WIDTH + LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, data[a0 + k]);
            l0 = factor.fma(left, l0);
            r0 = factor.fma(right, r0);
            factor = DoubleVector.broadcast(SPECIES, data[a1 + k]);
            l1 = factor.fma(left, l1);
            r1 = factor.fma(right, r1);
            factor = DoubleVector.broadcast(SPECIES, data[a2 + k]);
            l2 = factor.fma(left, l2);
            r2 = factor.fma(right, r2);
            factor = DoubleVector.broadcast(SPECIES, data[a3 + k]);
            l3 = factor.fma(left, l3);
            r3 = factor.fma(right, r3);
            factor = DoubleVector.broadcast(SPECIES, data[a4 + k]);
            l4 = factor.fma(left, l4);
            r4 = factor.fma(right, r4);
            factor = DoubleVector.broadcast(SPECIES, data[a5 + k]);
            l5 = factor.fma(left, l5);
            r5 = factor.fma(right, r5);
        }
        int at = rowOffsets[first] + column;
        DoubleVector.fromArray(SPECIES, c, at).sub(l0).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).sub(r0).intoArray(c, at + LANES);
        if (rows > 1) {
            at = rowOffsets[first + 1] + column;
            DoubleVector.fromArray(SPECIES, c, at).sub(l1).intoArray(c, at);
            DoubleVector.fromArray(SPECIES, c, at + LANES).sub(r1).intoArray(c, at + LANES);
        }
        if (rows > 2) {
            at = rowOffsets[first + 2] + column;
            DoubleVector.fromArray(SPECIES, c, at).sub(l2).intoArray(c, at);
            DoubleVector.fromArray(SPECIES, c, at + LANES).sub(r2).intoArray(c, at + LANES);
        }
        if (rows > 3) {
            at = rowOffsets[first + 3] + column;
            DoubleVector.fromArray(SPECIES, c, at).sub(l3).intoArray(c, at);
            DoubleVector.fromArray(SPECIES, c, at + LANES).sub(r3).intoArray(c, at + LANES);
        }
        if (rows > 4) {
            at = rowOffsets[first + 4] + column;
            DoubleVector.fromArray(SPECIES, c, at).sub(l4).intoArray(c, at);
            DoubleVector.fromArray(SPECIES, c, at + LANES).sub(r4).intoArray(c, at + LANES);
        }
        if (rows > 5) {
            at = rowOffsets[first + 5] + column;
            DoubleVector.fromArray(SPECIES, c, at).sub(l5).intoArray(c, at);
            DoubleVector.fromArray(SPECIES, c, at + LANES).sub(r5).intoArray(c, at + LANES);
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
}
