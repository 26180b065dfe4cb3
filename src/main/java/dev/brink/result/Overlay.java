package dev.brink.result;

import java.util.function.Supplier;

/** Something to draw over a frame's mesh, whichever field colours it. The arrays are never changed. */
public sealed interface Overlay {
    Quantity quantity();

    /**
     * A vector that may jump between cells.
     *
     * @param source x, y and z at each corner of each cell in turn
     */
    record Arrows(Quantity quantity, Supplier<double[]> source) implements Overlay {}

    /**
     * A symmetric tensor in the xy plane, to be drawn by its principal values and directions.
     *
     * @param source xx, yy and xy in the middle of each cell in turn, with tension positive
     */
    record Crosses(Quantity quantity, Supplier<double[]> source) implements Overlay {}

    /** Some cells, ascending. */
    record Highlight(Quantity quantity, int[] cells) implements Overlay {}
}
