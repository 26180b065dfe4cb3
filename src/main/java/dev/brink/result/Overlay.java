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

    /**
     * Two directions in each cell of a surface in space.
     *
     * @param source x, y and z of the first and of the second, for each cell in turn; zero where there is none
     */
    record Strokes(Quantity quantity, Kind kind, Supplier<double[]> source) implements Overlay {
        /** What the two vectors are. */
        public enum Kind {
            /** The warp, and the fill, which is shorter. */
            YARNS,
            /** The principal tensions. */
            STRESSES,
            /** Unit vectors: none where the cell is taut, one along its folds, and two where it is slack. */
            WRINKLES
        }
    }

    /**
     * Contour lines of height.
     *
     * @param heights of each node; NaN off the surface
     */
    record Levels(Quantity quantity, Supplier<double[]> heights) implements Overlay {}

    /** Standing water, by the height of each node and the depth over it. */
    record Ponds(Quantity quantity, Supplier<double[]> heights, Supplier<double[]> depths) implements Overlay {}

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
