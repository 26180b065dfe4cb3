package dev.brink.mesh.patch;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The nodes and cells of a mesh as it is made. It takes no cell that an element could not be built on. */
final class Cells {
    /** The sine of the sharpest, and of the flattest, corner that a cell may have. */
    private static final double LEAST_SINE = 1e-6;

    private static final double SLIVER_SINE = Math.sin(Math.toRadians(8));

    final List<Vec3> nodes;
    final List<int[]> corners = new ArrayList<>();
    final List<Vec3> axes = new ArrayList<>();
    final List<Sheet> sheets = new ArrayList<>();

    Cells(List<Vec3> nodes) {
        this.nodes = nodes;
    }

    /** Adds a cell whose middle is at (u, v) of its block. */
    void add(Block block, int[] cell, double u, double v) {
        Vec3 alongU = block.surface.alongU(u, v);
        Vec3 axis = block.sheet instanceof Sheet.Flat flat ? flat.firstEdge() : alongU;
        addIfSound(block.sheet, cell, alongU.cross(block.surface.alongV(u, v)), axis);
    }

    /** Adds a cell, which must be convex and face the same way as {@code up}. */
    void addIfSound(Sheet sheet, int[] cell, Vec3 up, Vec3 axis) {
        Vec3[] p = points(cell);
        if (!(normal(p).dot(up) > 0 && leastSine(p) > LEAST_SINE)) {
            throw new MeshingException(
                    sheet,
                    "the element at " + Numbers.format(Vec3.mean(p)) + " is folded or has no area; the patch "
                            + "doubles back, is very narrow or has a corner of 180° or more there, or needs more divisions");
        }
        add(sheet, cell, axis);
    }

    /** Adds a cell that is known to be sound, with a direction that is not along its normal. */
    void add(Sheet sheet, int[] cell, Vec3 axis) {
        corners.add(cell);
        axes.add(axis.perpendicularTo(normal(points(cell))).unit());
        sheets.add(sheet);
    }

    /** A warning of the worst corner on an unstructured face, if that is a sliver's. */
    Optional<String> sliverIn(Sheet sheet) {
        return IntStream.range(0, corners.size())
                .filter(cell -> sheets.get(cell).name().equals(sheet.name()))
                .mapToObj(cell -> points(corners.get(cell)))
                .min(Comparator.comparingDouble(Cells::leastSine))
                .filter(p -> leastSine(p) < SLIVER_SINE)
                .map(p -> "'" + sheet.name() + "' has a sliver of an element at " + Numbers.format(Vec3.mean(p))
                        + ", where edges or points come close together. Stresses there are unreliable.");
    }

    /** Of a cell's corners; negative if it is not convex. */
    private static double leastSine(Vec3[] p) {
        Vec3 normal = normal(p);
        double least = 1;
        for (int k = 0; k < p.length; k++) {
            Vec3 ahead = p[(k + 1) % p.length].minus(p[k]).unit();
            Vec3 behind = p[(k + p.length - 1) % p.length].minus(p[k]).unit();
            least = Math.min(least, ahead.cross(behind).dot(normal));
        }
        return least;
    }

    private static Vec3 normal(Vec3[] p) {
        return p[2].minus(p[0]).cross(p[p.length - 1].minus(p[1])).unit();
    }

    Vec3[] points(int[] cell) {
        return Arrays.stream(cell).mapToObj(nodes::get).toArray(Vec3[]::new);
    }
}
