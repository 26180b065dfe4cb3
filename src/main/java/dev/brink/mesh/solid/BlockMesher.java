package dev.brink.mesh.solid;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * Meshes a box with z up, which has level layers and rectangles on its top. It cuts a graded grid into tetrahedra, and
 * then draws every node that is near a rectangle's edge onto that edge. The cells between vanish, and those around
 * them become a fan, which turns each corner as a cone.
 */
public final class BlockMesher {
    /** A fan has so many cells in each eighth of a turn. */
    private static final int RAYS = 2;

    /** The six ways along a box's edges from one corner to the opposite. Each is a tetrahedron (Kuhn). */
    private static final int[][] PATHS = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

    private final Box block;
    private final List<Rim> rims = new ArrayList<>();
    private final double radius;
    private final double[][] stations = new double[3][];
    private final double rounding;

    /** An edge of a rectangle, at which the coordinate along an axis is constant. */
    private record Rim(int axis, double at, double from, double to) {}

    /**
     * Lays out the grid.
     *
     * @param levels the heights at which layers meet
     * @param rectangles within the top; their heights do not matter
     * @param size the longest step of the grid
     */
    public BlockMesher(Box block, double[] levels, List<Box> rectangles, double size) {
        this.block = block;
        rounding = 1e-9 * block.diagonal();
        for (Box rectangle : rectangles) {
            for (int axis = 0; axis < 2; axis++) {
                addRim(axis, rectangle.min().get(axis), rectangle);
                addRim(axis, rectangle.max().get(axis), rectangle);
            }
        }
        radius = Math.min(RAYS * size, room(levels));
        Arrays.setAll(stations, axis -> stations(axis, axis == 2 ? levels : new double[0], size));
    }

    /** How many tetrahedra there are at most. */
    public double cellEstimate() {
        return Arrays.stream(stations).mapToDouble(along -> along.length - 1).reduce(PATHS.length, (a, b) -> a * b);
    }

    /**
     * The cells whose centres pass a test. If the plan is symmetric about its diagonal from the least corner, no cell
     * crosses that plane.
     */
    public TetMesh mesh(Predicate<Vec3> wanted) {
        Map<Vec3, Integer> numbers = new LinkedHashMap<>();
        List<int[]> cells = new ArrayList<>();
        for (int i = 1; i < stations[0].length; i++) {
            for (int j = 1; j < stations[1].length; j++) {
                for (int k = 1; k < stations[2].length; k++) {
                    for (int[] path : PATHS) {
                        List<Vec3> corners = walk(new int[] {i, j, k}, path);
                        if (!isFlat(corners) && wanted.test(Vec3.mean(corners.toArray(Vec3[]::new)))) {
                            cells.add(corners.stream()
                                    .mapToInt(corner -> numbers.computeIfAbsent(corner, fresh -> numbers.size()))
                                    .toArray());
                        }
                    }
                }
            }
        }
        return TetMesh.of(List.copyOf(numbers.keySet()), cells);
    }

    private void addRim(int axis, double at, Box rectangle) {
        if (at > block.min().get(axis) + rounding && at < block.max().get(axis) - rounding) {
            double shared = Arrays.stream(foci(axis))
                    .filter(other -> Math.abs(other - at) <= rounding)
                    .findFirst()
                    .orElse(at);
            rims.add(new Rim(
                    axis, shared, rectangle.min().get(1 - axis), rectangle.max().get(1 - axis)));
        }
    }

    /** Where the fans are centred along an axis. */
    private double[] foci(int axis) {
        return rims.stream()
                .filter(rim -> axis == 2 || rim.axis == axis)
                .mapToDouble(rim -> axis == 2 ? block.max().z() : rim.at)
                .distinct()
                .toArray();
    }

    /** The largest radius at which no fan meets another, a side of the block or the second layer. */
    private double room(double[] levels) {
        double room = block.max().z() - Arrays.stream(levels).reduce(block.min().z(), Math::max);
        for (Rim rim : rims) {
            room = Math.min(room, rim.at - block.min().get(rim.axis));
            room = Math.min(room, block.max().get(rim.axis) - rim.at);
            for (double other : foci(rim.axis)) {
                room = other > rim.at ? Math.min(room, (other - rim.at) / 2) : room;
            }
        }
        return room;
    }

    private double[] stations(int axis, double[] levels, double size) {
        DoubleStream.Builder fixed = DoubleStream.builder();
        fixed.add(block.min().get(axis)).add(block.max().get(axis));
        Arrays.stream(levels).forEach(fixed);
        for (double focus : foci(axis)) {
            for (int ray = -RAYS; ray <= (axis == 2 ? 0 : RAYS); ray++) {
                fixed.add(focus + radius * ray / RAYS);
            }
        }
        return Grading.stations(fixed.build().toArray(), foci(axis), radius / RAYS, size);
    }

    /** Starts from the box's corner that is nearest to a fan, so that the diagonals radiate from it. */
    private List<Vec3> walk(int[] box, int[] path) {
        double[] at = new double[3];
        double[] end = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double low = stations[axis][box[axis] - 1];
            double high = stations[axis][box[axis]];
            boolean upwards = distanceToFocus(axis, low) <= distanceToFocus(axis, high) + rounding;
            at[axis] = upwards ? low : high;
            end[axis] = upwards ? high : low;
        }
        List<Vec3> corners = new ArrayList<>(List.of(drawnIn(at)));
        for (int axis : path) {
            at[axis] = end[axis];
            corners.add(drawnIn(at));
        }
        return corners;
    }

    private double distanceToFocus(int axis, double at) {
        return Arrays.stream(foci(axis))
                .map(focus -> Math.abs(at - focus))
                .min()
                .orElse(0);
    }

    private Vec3 drawnIn(double[] node) {
        double inside = radius - rounding;
        double[] moved = node.clone();
        for (Rim rim : rims) {
            double along = node[1 - rim.axis];
            if (block.max().z() - node[2] < inside
                    && Math.abs(node[rim.axis] - rim.at) < inside
                    && along > rim.from - inside
                    && along < rim.to + inside) {
                moved[rim.axis] = rim.at;
                moved[2] = block.max().z();
            }
        }
        // Adding zero makes −0 equal to 0.
        return Vec3.at(moved, 0).plus(Vec3.ZERO);
    }

    private static boolean isFlat(List<Vec3> corners) {
        return Set.copyOf(corners).size() < 4;
    }
}
