package dev.brink.mesh;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** An immutable surface mesh of triangles and quadrilaterals. Corners run anticlockwise about a cell's normal. */
public final class Mesh {
    private final List<Vec3> nodes;
    private final int[] firstCorner;
    private final int[] cornerNodes;
    private final Map<String, Group> groups;
    private final Box bounds;

    public Mesh(List<Vec3> nodes, List<int[]> cells, Map<String, Group> groups) {
        this.nodes = List.copyOf(nodes);
        this.groups = Collections.unmodifiableMap(new LinkedHashMap<>(groups));
        this.bounds = Box.around(nodes);
        this.cornerNodes = cells.stream().flatMapToInt(Arrays::stream).toArray();
        this.firstCorner = new int[cells.size() + 1];
        for (int cell = 0; cell < cells.size(); cell++) {
            firstCorner[cell + 1] = firstCorner[cell] + cells.get(cell).length;
        }
    }

    /** One number for the edge between two nodes, whichever comes first. */
    public static long edgeKey(int a, int b) {
        // The odd multiplier is a bijection that keeps neighbouring edges from sharing a hash code.
        return (((long) Math.min(a, b) << 32) | Math.max(a, b)) * 0x9E3779B97F4A7C15L;
    }

    public int nodeCount() {
        return nodes.size();
    }

    public Vec3 node(int index) {
        return nodes.get(index);
    }

    public List<Vec3> nodes() {
        return nodes;
    }

    public int cellCount() {
        return firstCorner.length - 1;
    }

    public int cornerCount(int cell) {
        return firstCorner[cell + 1] - firstCorner[cell];
    }

    /** The node at one of a cell's corners. */
    public int corner(int cell, int corner) {
        return cornerNodes[firstCorner[cell] + corner];
    }

    /** Where a cell starts when all corners are listed cell by cell; for {@code cellCount()}, their number. */
    public int firstCorner(int cell) {
        return firstCorner[cell];
    }

    /** A copy of a cell's nodes. */
    public int[] cell(int cell) {
        return Arrays.copyOfRange(cornerNodes, firstCorner[cell], firstCorner[cell + 1]);
    }

    /** A copy of every cell's nodes. */
    public List<int[]> cells() {
        return IntStream.range(0, cellCount()).mapToObj(this::cell).toList();
    }

    public Vec3[] cornerPoints(int cell) {
        Vec3[] points = new Vec3[cornerCount(cell)];
        Arrays.setAll(points, corner -> node(corner(cell, corner)));
        return points;
    }

    /** A cell's normal, as long as the cell's area. */
    public Vec3 areaVector(int cell) {
        Vec3[] p = cornerPoints(cell);
        return p[2].minus(p[0]).cross(p[p.length - 1].minus(p[1])).times(0.5);
    }

    public double area() {
        return IntStream.range(0, cellCount())
                .mapToDouble(cell -> areaVector(cell).norm())
                .sum();
    }

    public Map<String, Group> groups() {
        return groups;
    }

    /** All of some named groups, as one. */
    public Group union(Collection<String> names) {
        return names.stream()
                .map(name -> Objects.requireNonNull(groups.get(name)))
                .reduce(Group::union)
                .orElse(Group.ofNodes());
    }

    public Box bounds() {
        return bounds;
    }
}
