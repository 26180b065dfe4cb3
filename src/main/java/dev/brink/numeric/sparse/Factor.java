package dev.brink.numeric.sparse;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.dense.Block;
import dev.brink.numeric.dense.Kernel;
import java.util.Arrays;

/** The numbers of L and D, allocated once, and the substitutions that use them. */
final class Factor {
    /** Blocks share a few large arrays, which the garbage collector does not copy about. */
    private static final int SLAB = 1 << 24;

    final Structure structure;
    final Kernel kernel;
    final Block[] blocks;
    final BlockDiagonal d;
    final BlockDiagonal inverseD;

    /** Pivoting permutes a panel's columns: this is the column that was eliminated at each place. */
    final int[] pivotColumn;

    Factor(Structure structure, Kernel kernel, Cancellation cancellation) {
        this.structure = structure;
        this.kernel = kernel;
        d = new BlockDiagonal(structure.size());
        inverseD = new BlockDiagonal(structure.size());
        pivotColumn = new int[structure.size()];
        Panel[] panels = structure.panels;
        blocks = new Block[panels.length];
        for (int from = 0, to = 0; from < panels.length; from = to) {
            cancellation.check();
            int length = 0;
            while (to < panels.length && length < SLAB) {
                length += storage(panels[to++]);
            }
            double[] slab = new double[length];
            for (int p = from, offset = 0; p < to; p++) {
                blocks[p] = new Block(slab, offset, panels[p].width());
                offset += storage(panels[p]);
            }
        }
    }

    /** A strip may overhang the last row, and must not touch a block that another thread is writing. */
    private int storage(Panel panel) {
        return (panel.height() + Panel.PROBES) * panel.width() + kernel.stripWidth();
    }

    /** Overwrites x with D⁻¹L⁻¹x. */
    void forward(double[] x) {
        double[] own = new double[Panel.MAX_WIDTH + 3 * kernel.stripWidth()];
        for (int p = 0; p < blocks.length; p++) {
            forward(structure.panels[p], blocks[p], x, own);
        }
    }

    /** Overwrites x with L⁻ᵀx. */
    void backward(double[] x) {
        double[] own = new double[Panel.MAX_WIDTH + 3 * kernel.stripWidth()];
        for (int p = blocks.length - 1; p >= 0; p--) {
            backward(structure.panels[p], blocks[p], x, own);
        }
    }

    private void forward(Panel panel, Block block, double[] x, double[] own) {
        int width = panel.width();
        for (int k = 0; k < width; k++) {
            own[k] = x[pivotColumn[panel.first() + k]] - kernel.dot(block.data(), block.row(k), own, 0, k);
        }
        Arrays.fill(own, width, width + kernel.stripWidth(), 0);
        kernel.subtractFromScattered(block, width, panel.height(), own, x, panel.rows(), panel.rowStart());
        inverseD.multiply(panel, own, x);
    }

    private void backward(Panel panel, Block block, double[] x, double[] own) {
        int width = panel.width();
        System.arraycopy(x, panel.first(), own, 0, width);
        kernel.subtractGathered(block, width, panel.height(), own, x, panel.rows(), panel.rowStart());
        for (int k = width - 1; k >= 0; k--) {
            kernel.subtractMultiple(own[k], block.data(), block.row(k), own, 0, k);
            x[pivotColumn[panel.first() + k]] = own[k];
        }
    }
}
