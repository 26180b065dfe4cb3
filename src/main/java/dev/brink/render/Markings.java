package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Overlay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws overlays on a surface in space, as lines that move with it and are hidden where it is. */
final class Markings {
    private static final int RIM = 0xc00d0d0d;
    private static final int WHITE = 0xffffffff;
    private static final int TENSION = 0xffff5a4d;
    private static final int WATER = 0xff38c6ff;
    private static final int JOINT = 0xffff8c1a;

    /** Pixels. A stroke is straight, and the surface curves away from it. */
    private static final double LIFT = 8;

    /** Far enough behind its line not to hide it where the surface is seen aslant. */
    private static final double RIM_LIFT = 4;

    /** About how many crosses cover a surface, and the longest arm as a share of their spacing. */
    private static final int CROSSES = 150;

    private static final double LONGEST = 0.9;

    /** How many lines of a pond's hatching would span the model. */
    private static final int HATCHES = 160;

    /** The cells that carry a cross. They are spread evenly, however the mesh is graded. */
    record Sites(Set<Integer> cells, double spacing) {
        static Sites of(Mesh mesh) {
            List<Integer> all = IntStream.range(0, mesh.cellCount()).boxed().toList();
            double area = all.stream()
                    .mapToDouble(cell -> mesh.areaVector(cell).norm())
                    .sum();
            double spacing = Math.sqrt(area / Math.min(CROSSES, all.size()));
            return new Sites(Symbols.spread(all, cell -> Vec3.mean(mesh.cornerPoints(cell)), 0.8 * spacing), spacing);
        }
    }

    private final Mesh mesh;
    private final double[] points;
    private final Mirrors mirrors;
    private final Ink ink;

    Markings(Mesh mesh, double[] points, Mirrors mirrors, Ink ink) {
        this.mesh = mesh;
        this.points = points;
        this.mirrors = mirrors;
        this.ink = ink;
    }

    /** The lines of an overlay; none for one that is drawn in some other way. */
    List<Lines> of(Overlay overlay, Supplier<Sites> sites) {
        if (overlay instanceof Overlay.Strokes strokes) {
            double[] arms = strokes.source().get();
            return switch (strokes.kind()) {
                case YARNS -> rimmed(crosses(arms, sites.get()), WHITE);
                case STRESSES -> rimmed(crosses(arms, sites.get()), TENSION);
                case WRINKLES -> wrinkles(arms);
            };
        }
        if (overlay instanceof Overlay.Traces traces) {
            return List.of(lines(traces.ends(), traces.kind() == Overlay.Traces.Kind.WATER ? WATER : JOINT, LIFT, 2.4));
        }
        if (overlay instanceof Overlay.Levels levels) {
            return levels(levels.heights().get());
        }
        return overlay instanceof Overlay.Ponds ponds
                ? ponds(ponds.heights().get(), ponds.depths().get())
                : List.of();
    }

    /** Arms are in proportion, but for the longest twentieth of the crosses, which shrink as a whole. */
    private List<Vec3> crosses(double[] arms, Sites sites) {
        double[] sizes = sites.cells().stream()
                .mapToDouble(cell -> size(arms, cell))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        List<Vec3> ends = new ArrayList<>();
        for (int cell : sites.cells()) {
            if (size(arms, cell) > 0) {
                double full = Math.max(size(arms, cell), sizes[sizes.length * 19 / 20]);
                addCross(cell, arms, LONGEST * sites.spacing() / full, ends);
            }
        }
        return ends;
    }

    /** Zones have no outline: at their fringes taut and wrinkled cells alternate, and it would be a net. */
    private List<Lines> wrinkles(double[] arms) {
        List<Vec3> folds = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            addCross(cell, arms, 1.2 * Math.sqrt(mesh.areaVector(cell).norm()), folds);
        }
        return List.of(lines(folds, ink.marked(), LIFT, 2.2));
    }

    private List<Lines> levels(double[] heights) {
        double interval = Isolines.interval(heights);
        List<Vec3> ends = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Isolines.every(interval, corners(cell), atCorners(cell, node -> heights[node]), ends);
        }
        return List.of(lines(ends, RIM, RIM_LIFT, 2.2), lines(ends, WHITE, LIFT, 1));
    }

    /** The shore lies where the surface rises through the water's level, which is seldom at a node. */
    private List<Lines> ponds(double[] heights, double[] depths) {
        List<Vec3> shore = new ArrayList<>();
        List<Vec3> hatching = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3[] corners = corners(cell);
            double[] below = depthsAround(cell, heights, depths);
            Isolines.at(0, corners, below, shore);
            Vec3[] wet = Isolines.positivePart(corners, below);
            double[] across = Arrays.stream(wet).mapToDouble(Vec3::y).toArray();
            Isolines.every(mesh.bounds().diagonal() / HATCHES, wet, across, hatching);
        }
        return Stream.concat(Stream.of(lines(hatching, WATER, LIFT, 2)), rimmed(shore, WATER).stream())
                .toList();
    }

    /** The depth at a cell's corners, which is negative above the water. */
    private double[] depthsAround(int cell, double[] heights, double[] depths) {
        double level = Arrays.stream(mesh.cell(cell))
                .filter(node -> depths[node] > 0)
                .mapToDouble(node -> heights[node] + depths[node])
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        return atCorners(cell, node -> depths[node] > 0 ? depths[node] : Math.min(0, level - heights[node]));
    }

    /** The arms are laid into the cell as it is drawn, which at another scale is not as it lies. */
    private void addCross(int cell, double[] arms, double scale, List<Vec3> ends) {
        Vec3[] corners = corners(cell);
        Vec3 middle = Vec3.mean(corners);
        Vec3 normal =
                corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])).unit();
        for (int arm = 0; arm < 2; arm++) {
            Vec3 half =
                    Vec3.at(arms, 6 * cell + 3 * arm).perpendicularTo(normal).times(scale / 2);
            if (half.norm() > 0) {
                ends.add(middle.minus(half));
                ends.add(middle.plus(half));
            }
        }
    }

    /** A bright line on a dark one shows on every colour of the contours. */
    private List<Lines> rimmed(List<Vec3> ends, int argb) {
        return List.of(lines(ends, RIM, RIM_LIFT, 3), lines(ends, argb, LIFT, 1.4));
    }

    private Lines lines(List<Vec3> ends, int argb, double lift, double width) {
        return lines(Vec3.flatten(ends), argb, lift, width);
    }

    private Lines lines(double[] places, int argb, double lift, double width) {
        int[] inTurn = IntStream.range(0, mirrors.copies() * places.length / 3).toArray();
        return new Lines(mirrors.points(places), inTurn, argb, lift, Double.POSITIVE_INFINITY, width);
    }

    private static double size(double[] arms, int cell) {
        return Math.max(
                Vec3.at(arms, 6 * cell).norm(), Vec3.at(arms, 6 * cell + 3).norm());
    }

    private double[] atCorners(int cell, IntToDoubleFunction value) {
        return Arrays.stream(mesh.cell(cell)).mapToDouble(value).toArray();
    }

    private Vec3[] corners(int cell) {
        return Arrays.stream(mesh.cell(cell)).mapToObj(this::place).toArray(Vec3[]::new);
    }

    private Vec3 place(int node) {
        return Vec3.at(points, 3 * node);
    }
}
