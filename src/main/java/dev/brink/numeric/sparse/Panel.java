package dev.brink.numeric.sparse;

import dev.brink.numeric.dense.Kernel;

/**
 * A supernode, or a slice of a wide one: {@code width} columns of the factor from {@code first} on, stored as a dense
 * block. Its rows are listed in {@code rows} from {@code rowStart} on, its own columns first and the probes last.
 */
record Panel(int first, int width, int[] rows, int rowStart) {
    static final int MAX_WIDTH = Kernel.MAX_DEPTH;

    /** The number of extra rows that estimate rounding error; see {@link PivotBlock}. */
    static final int PROBES = 4;

    /** The number of rows, without the probes. */
    int height() {
        return rows.length - rowStart - PROBES;
    }

    int row(int index) {
        return rows[rowStart + index];
    }

    int end() {
        return first + width;
    }
}
