package dev.brink.result;

import dev.brink.numeric.PlaneTensor;
import java.util.List;
import java.util.function.IntFunction;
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

    /**
     * The stress through the thickness of a wall, to be plotted for one place at a time.
     *
     * @param heights ascending, from −1 on the bottom face to 1 on the top
     * @param atCorner the stress at each height, for an index as in {@link Field.Location#CORNER}; it may take a while
     */
    record Profile(Quantity quantity, double[] heights, IntFunction<List<PlaneTensor>> atCorner) implements Overlay {}
}
