package dev.brink.result;

import dev.brink.numeric.PlaneTensor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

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
    record Strokes(Quantity quantity, Strokes.Kind kind, Supplier<double[]> source) implements Overlay {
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

    /**
     * The tetrahedra whose skin the frame's mesh is.
     *
     * @param nodes x, y and z of each node in turn
     * @param corners the four nodes of each tetrahedron in turn, in the sense of positive volume
     * @param velocities x, y and z at each of those corners
     * @param fields by tetrahedra or by their corners; each is the same in a mirror image
     * @param components fields that a mirror would change
     * @param yielding tetrahedra, ascending
     * @param marked tetrahedra, ascending
     * @param contacts the faces that rigid bodies touch, ascending, each by the index of the corner opposite it
     */
    record Interior(
            Quantity quantity,
            double[] nodes,
            int[] corners,
            Supplier<double[]> velocities,
            List<Field> fields,
            List<Field> components,
            int[] yielding,
            int[] marked,
            int[] contacts,
            List<MirrorPlane> mirrors)
            implements Overlay {
        public static Optional<Interior> of(Frame frame) {
            return frame.overlays().stream()
                    .filter(Interior.class::isInstance)
                    .map(Interior.class::cast)
                    .findFirst();
        }

        public List<int[]> cells() {
            return IntStream.range(0, cellCount())
                    .mapToObj(cell -> Arrays.copyOfRange(corners, 4 * cell, 4 * cell + 4))
                    .toList();
        }

        public int cellCount() {
            return corners.length / 4;
        }
    }

    /**
     * Lines that stay where they are, however the mesh moves.
     *
     * @param ends x, y and z of both ends of each straight piece in turn
     */
    record Traces(Quantity quantity, Traces.Kind kind, double[] ends) implements Overlay {
        /** What the lines are. */
        public enum Kind {
            WATER,
            JOINT
        }
    }

    /** Says that the mesh is a section of what is swept about the y axis, and may be shown so. */
    record Revolved(Quantity quantity) implements Overlay {}

    /**
     * Mohr's circles and the envelopes that hold them, to be plotted for one place at a time.
     *
     * @param soils for each triangle, an index into the strengths
     * @param source at each corner of each triangle in turn: the pressure at the centre, the radius, and the gain of
     *     strength on the soil's weakest place
     */
    record Circles(Quantity quantity, List<Strength> strengths, int[] soils, Supplier<double[]> source)
            implements Overlay {
        public Strength.Circle circle(int cell, int corner) {
            double[] values = source.get();
            return new Strength.Circle(values[9 * cell + 3 * corner], values[9 * cell + 3 * corner + 1]);
        }

        public Strength strength(int cell, int corner) {
            return strengths.get(soils[cell]).gaining(source.get()[9 * cell + 3 * corner + 2]);
        }
    }

    /** Some cells, ascending. */
    record Highlight(Quantity quantity, int[] cells) implements Overlay {}

    /**
     * The stress through the thickness of a wall, to be plotted for one place at a time.
     *
     * @param heights ascending, from −1 on the bottom face to 1 on the top
     * @param levels ascending from one face to the other; between them, the stress is linear
     */
    record Profile(Quantity quantity, double[] heights, List<Level> levels) implements Overlay {
        /** The stress at one height, at each corner of each cell in turn. */
        public record Level(double height, Supplier<double[]> xx, Supplier<double[]> yy, Supplier<double[]> xy) {
            PlaneTensor at(int corner) {
                return new PlaneTensor(xx.get()[corner], yy.get()[corner], xy.get()[corner]);
            }
        }

        /** The stress at each height, for an index as in {@link Field.Location#CORNER}. It may take a while. */
        public List<PlaneTensor> atCorner(int corner) {
            return Arrays.stream(heights).mapToObj(height -> at(corner, height)).toList();
        }

        private PlaneTensor at(int corner, double height) {
            int next = 1;
            while (next < levels.size() - 1 && levels.get(next).height() < height) {
                next++;
            }
            Level below = levels.get(next - 1);
            Level above = levels.get(next);
            double share = (height - below.height()) / (above.height() - below.height());
            return below.at(corner).times(1 - share).plus(above.at(corner).times(share));
        }
    }
}
