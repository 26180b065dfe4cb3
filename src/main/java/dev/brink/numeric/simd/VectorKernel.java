package dev.brink.numeric.simd;

import dev.brink.numeric.dense.Block;
import dev.brink.numeric.dense.Kernel;
import java.util.stream.IntStream;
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
    private static final int[] ROWS_OF_STRIP =
            IntStream.range(0, MAX_DEPTH).map(row -> row * WIDTH).toArray();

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
        for (int top = 0; top < lower.width(); top += TILE_ROWS) {
            int rows = Math.min(TILE_ROWS, lower.width() - top);
            if (top > 0) {
                tile(lower, top, rows, top, strip, strip, ROWS_OF_STRIP, 0);
            }
            for (int i = top + 1; i < top + rows; i++) {
                substitute(lower.data(), lower.row(i), top, i, strip);
            }
        }
    }

    private static void substitute(double[] lower, int row, int from, int i, double[] strip) {
        DoubleVector left = DoubleVector.fromArray(SPECIES, strip, i * WIDTH);
        DoubleVector right = DoubleVector.fromArray(SPECIES, strip, i * WIDTH + LANES);
        for (int k = from; k < i; k++) {
            DoubleVector factor = DoubleVector.broadcast(SPECIES, -lower[row + k]);
            left = factor.fma(DoubleVector.fromArray(SPECIES, strip, k * WIDTH), left);
            right = factor.fma(DoubleVector.fromArray(SPECIES, strip, k * WIDTH + LANES), right);
        }
        left.intoArray(strip, i * WIDTH);
        right.intoArray(strip, i * WIDTH + LANES);
    }

    /**
     * A short tile repeats its last row. All rows are loaded before any is stored, as a load that overlaps a recent store
     * stalls. They are stored in ascending order, so each mends what the overhang of the one before has put back.
     */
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
        int c0 = rowOffsets[first] + column;
        int c1 = rowOffsets[Math.min(first + 1, last)] + column;
        int c2 = rowOffsets[Math.min(first + 2, last)] + column;
        int c3 = rowOffsets[Math.min(first + 3, last)] + column;
        int c4 = rowOffsets[Math.min(first + 4, last)] + column;
        int c5 = rowOffsets[last] + column;
        DoubleVector l0 = DoubleVector.fromArray(SPECIES, c, c0).neg();
        DoubleVector r0 = DoubleVector.fromArray(SPECIES, c, c0 + LANES).neg();
        DoubleVector l1 = DoubleVector.fromArray(SPECIES, c, c1).neg();
        DoubleVector r1 = DoubleVector.fromArray(SPECIES, c, c1 + LANES).neg();
        DoubleVector l2 = DoubleVector.fromArray(SPECIES, c, c2).neg();
        DoubleVector r2 = DoubleVector.fromArray(SPECIES, c, c2 + LANES).neg();
        DoubleVector l3 = DoubleVector.fromArray(SPECIES, c, c3).neg();
        DoubleVector r3 = DoubleVector.fromArray(SPECIES, c, c3 + LANES).neg();
        DoubleVector l4 = DoubleVector.fromArray(SPECIES, c, c4).neg();
        DoubleVector r4 = DoubleVector.fromArray(SPECIES, c, c4 + LANES).neg();
        DoubleVector l5 = DoubleVector.fromArray(SPECIES, c, c5).neg();
        DoubleVector r5 = DoubleVector.fromArray(SPECIES, c, c5 + LANES).neg();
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
        l0.neg().intoArray(c, c0);
        r0.neg().intoArray(c, c0 + LANES);
        l1.neg().intoArray(c, c1);
        r1.neg().intoArray(c, c1 + LANES);
        l2.neg().intoArray(c, c2);
        r2.neg().intoArray(c, c2 + LANES);
        l3.neg().intoArray(c, c3);
        r3.neg().intoArray(c, c3 + LANES);
        l4.neg().intoArray(c, c4);
        r4.neg().intoArray(c, c4 + LANES);
        l5.neg().intoArray(c, c5);
        r5.neg().intoArray(c, c5 + LANES);
    }

    @Override
    public void subtractFromScattered(Block a, int from, int to, double[] v, double[] x, int[] places, int firstPlace) {
        int i = from;
        for (; i + 4 <= to && 4 * a.width() >= LANES; i += 4) {
            subtractFourProducts(a.data(), a.row(i), a.width(), v, x, places, firstPlace + i);
        }
        Kernel.super.subtractFromScattered(a, i, to, v, x, places, firstPlace);
    }

    /** The last vector of a row runs on into the next row, where it meets the zeros after v. */
    private static void subtractFourProducts(
            double[] a, int row, int width, double[] v, double[] x, int[] places, int at) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
        for (int k = 0; k < width; k += LANES) {
            DoubleVector part = DoubleVector.fromArray(SPECIES, v, k);
            s0 = DoubleVector.fromArray(SPECIES, a, row + k).fma(part, s0);
            s1 = DoubleVector.fromArray(SPECIES, a, row + width + k).fma(part, s1);
            s2 = DoubleVector.fromArray(SPECIES, a, row + 2 * width + k).fma(part, s2);
            s3 = DoubleVector.fromArray(SPECIES, a, row + 3 * width + k).fma(part, s3);
        }
        // Summed by hand, because the order of reduceLanes may change once the method is compiled.
        int lanes = v.length - 4 * LANES;
        s0.intoArray(v, lanes);
        s1.intoArray(v, lanes + LANES);
        s2.intoArray(v, lanes + 2 * LANES);
        s3.intoArray(v, lanes + 3 * LANES);
        x[places[at]] -= sumLanes(v, lanes);
        x[places[at + 1]] -= sumLanes(v, lanes + LANES);
        x[places[at + 2]] -= sumLanes(v, lanes + 2 * LANES);
        x[places[at + 3]] -= sumLanes(v, lanes + 3 * LANES);
    }

    private static double sumLanes(double[] lanes, int from) {
        double sum = lanes[from];
        for (int i = 1; i < LANES; i++) {
            sum += lanes[from + i];
        }
        return sum;
    }

    @Override
    public void subtractGathered(Block a, int from, int to, double[] v, double[] x, int[] places, int firstPlace) {
        int i = to;
        for (; i - 4 >= from; i -= 4) {
            subtractFourRows(a.data(), a.row(i - 4), a.width(), v, x, places, firstPlace + i - 4);
        }
        Kernel.super.subtractGathered(a, from, i, v, x, places, firstPlace);
    }

    private static void subtractFourRows(double[] a, int row, int width, double[] v, double[] x, int[] places, int at) {
        DoubleVector x0 = DoubleVector.broadcast(SPECIES, x[places[at]]);
        DoubleVector x1 = DoubleVector.broadcast(SPECIES, x[places[at + 1]]);
        DoubleVector x2 = DoubleVector.broadcast(SPECIES, x[places[at + 2]]);
        DoubleVector x3 = DoubleVector.broadcast(SPECIES, x[places[at + 3]]);
        for (int k = 0; k < width; k += LANES) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, a, row + k).mul(x0);
            sum = DoubleVector.fromArray(SPECIES, a, row + width + k).fma(x1, sum);
            sum = DoubleVector.fromArray(SPECIES, a, row + 2 * width + k).fma(x2, sum);
            sum = DoubleVector.fromArray(SPECIES, a, row + 3 * width + k).fma(x3, sum);
            DoubleVector.fromArray(SPECIES, v, k).sub(sum).intoArray(v, k);
        }
    }

    @Override
    public void subtractMultiple(double factor, double[] x, int xFrom, double[] y, int yFrom, int length) {
        int i = 0;
        for (; i + LANES <= length; i += LANES) {
            DoubleVector.fromArray(SPECIES, y, yFrom + i)
                    .sub(DoubleVector.fromArray(SPECIES, x, xFrom + i).mul(DoubleVector.broadcast(SPECIES, factor)))
                    .intoArray(y, yFrom + i);
        }
        for (; i < length; i++) {
            y[yFrom + i] -= factor * x[xFrom + i];
        }
    }

    /** Two sums, so that each addition need not wait for the last. */
    @Override
    public double dot(double[] x, int xFrom, double[] y, int yFrom, int length) {
        double even = length % 2 == 0 ? 0 : x[xFrom] * y[yFrom];
        double odd = 0;
        for (int i = length % 2; i < length; i += 2) {
            odd += x[xFrom + i] * y[yFrom + i];
            even += x[xFrom + i + 1] * y[yFrom + i + 1];
        }
        return even + odd;
    }
}
