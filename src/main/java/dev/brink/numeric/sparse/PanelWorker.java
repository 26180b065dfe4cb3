package dev.brink.numeric.sparse;

import dev.brink.numeric.dense.Block;
import dev.brink.numeric.dense.Kernel;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** One thread's workspace for the left-looking factorisation: it loads a panel, updates it and finishes it. */
final class PanelWorker {
    /** So many rows of a source stay in the nearest caches while all strips pass over them. */
    private static final int ROW_CHUNK = 48;

    private static final double[] ONES =
            DoubleStream.generate(() -> 1).limit(Panel.MAX_WIDTH).toArray();

    private final Factor factor;
    private final Structure structure;
    private final Kernel kernel;
    private final int stripWidth;
    private final PivotBlock pivots;

    /** Where each row of the factor starts in the current panel's storage. */
    private final int[] offsetOfRow;
    /** The same for each row of the current source. */
    private final int[] rowOffsets;

    private final double[][] strips;
    private final int[] stripRow = new int[Panel.MAX_WIDTH];

    PanelWorker(Factor factor) {
        this.factor = factor;
        structure = factor.structure;
        kernel = factor.kernel;
        stripWidth = kernel.stripWidth();
        pivots = new PivotBlock(factor);
        offsetOfRow = new int[structure.size() + Panel.PROBES];
        rowOffsets = new int[structure.size() + Panel.PROBES];
        strips = new double[Panel.MAX_WIDTH / stripWidth + 1][Panel.MAX_WIDTH * stripWidth];
    }

    /** Fills a panel with the matrix's entries and the probes. */
    void load(int index, double[] values, double[] scales) {
        Panel panel = structure.panels[index];
        Block block = factor.blocks[index];
        double[] data = block.data();
        Arrays.fill(data, block.offset(), block.row(panel.height()), 0);
        for (int i = 0; i < panel.height() + Panel.PROBES; i++) {
            offsetOfRow[panel.row(i)] = block.row(i);
        }
        for (int k = 0; k < panel.width(); k++) {
            int column = panel.first() + k;
            for (int e = structure.entryStart[column]; e < structure.entryStart[column + 1]; e++) {
                data[offsetOfRow[structure.entryRow[e]] + k] = values[structure.entryIndex[e]];
            }
            for (int probe = 0; probe < Panel.PROBES; probe++) {
                data[block.row(panel.height() + probe) + k] = scales[column] * random(column, probe);
            }
        }
    }

    /** Uniform with unit variance, and the same on every run. */
    private static double random(int column, int probe) {
        long bits = ((long) column * Panel.PROBES + probe + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 31)) * 0xBF58476D1CE4E5B9L;
        return Math.sqrt(3) * 0x1p-63 * (double) bits;
    }

    /** Subtracts LDLᵀ of a finished source, from its row {@code from} down, from the loaded panel. */
    void update(int index, int sourceIndex, int from) {
        Panel target = structure.panels[index];
        Panel source = structure.panels[sourceIndex];
        Block block = factor.blocks[sourceIndex];
        double[] data = factor.blocks[index].data();
        int height = source.height() + Panel.PROBES;
        for (int i = from; i < height; i++) {
            rowOffsets[i] = offsetOfRow[source.row(i)];
        }
        int stripCount = pack(source, block, from, target.end());
        for (int top = from; top < height; top += ROW_CHUNK) {
            int bottom = Math.min(height, top + ROW_CHUNK);
            for (int s = 0; s < stripCount; s++) {
                int column = source.row(stripRow[s]) - target.first();
                kernel.subtractProduct(block, Math.max(top, stripRow[s]), bottom, strips[s], data, rowOffsets, column);
            }
        }
    }

    /**
     * Packs DLᵀ into strips laid out as the target's columns are, with zeros for the columns that the source lacks.
     * The kernel can then subtract whole vectors in place, and nothing is scattered.
     */
    private int pack(Panel source, Block block, int from, int endColumn) {
        int count = 0;
        for (int i = from; source.row(i) < endColumn; count++) {
            double[] strip = strips[count];
            int firstColumn = source.row(i);
            int end = Math.min(endColumn, firstColumn + stripWidth);
            stripRow[count] = i;
            Arrays.fill(strip, 0, source.width() * stripWidth, 0);
            for (; source.row(i) < end; i++) {
                int lane = source.row(i) - firstColumn;
                kernel.intoStrip(
                        block.data(), block.row(i), factor.d.diagonal, source.first(), source.width(), strip, lane);
                factor.d.addCouplings(source, block.data(), block.row(i), 1, strip, lane, stripWidth);
            }
        }
        return count;
    }

    /** Factors the top of a fully updated panel, and solves for the rows beneath, a strip of them at a time. */
    void finish(int index, double[] scales) {
        Panel panel = structure.panels[index];
        Block block = factor.blocks[index];
        pivots.factor(panel, block, scales);
        int height = panel.height() + Panel.PROBES;
        for (int top = panel.width(); top < height; top += stripWidth) {
            solveRows(panel, block, top, Math.min(stripWidth, height - top));
        }
    }

    private void solveRows(Panel panel, Block block, int top, int count) {
        double[] strip = strips[0];
        double[] data = block.data();
        int width = panel.width();
        if (count < stripWidth) {
            Arrays.fill(strip, 0, width * stripWidth, 0);
        }
        for (int i = 0; i < count; i++) {
            kernel.intoStrip(data, block.row(top + i), ONES, 0, width, strip, i);
        }
        pivots.swapRows(strip, stripWidth);
        kernel.solveStrip(block, strip);
        for (int i = 0; i < count; i++) {
            kernel.fromStrip(data, block.row(top + i), factor.inverseD.diagonal, panel.first(), width, strip, i);
            factor.inverseD.addCouplings(panel, strip, i, stripWidth, data, block.row(top + i), 1);
        }
    }
}
