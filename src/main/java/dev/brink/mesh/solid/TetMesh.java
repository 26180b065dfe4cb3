package dev.brink.mesh.solid;

import dev.brink.mesh.Skin;
import dev.brink.numeric.Box;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * An immutable mesh of tetrahedra, each of positive volume. Side 4·cell + k is the face opposite that cell's corner k.
 * The arrays of its groups are never changed.
 */
public final class TetMesh {
    /** What is across a side of the boundary. */
    public static final int OUTSIDE = -1;

    /** The corners of each face, anticlockwise from outside. */
    private static final int[][] FACES = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

    private final List<Vec3> nodes;
    private final int[] corners;
    private final int[] across;
    private final Map<String, int[]> volumes;
    private final Map<String, int[]> surfaces;

    private TetMesh(
            List<Vec3> nodes, int[] corners, int[] across, Map<String, int[]> volumes, Map<String, int[]> surfaces) {
        this.nodes = List.copyOf(nodes);
        this.corners = corners;
        this.across = across;
        this.volumes = Collections.unmodifiableMap(new LinkedHashMap<>(volumes));
        this.surfaces = Collections.unmodifiableMap(new LinkedHashMap<>(surfaces));
    }

    /**
     * Takes the four nodes of each cell, in either sense.
     *
     * @throws FaultyMeshException if a cell is flat, or two lie on one side of a face
     */
    public static TetMesh of(List<Vec3> nodes, List<int[]> cells) {
        int[] corners = cells.stream().flatMapToInt(Arrays::stream).toArray();
        int[] across = new int[corners.length];
        TetMesh mesh = new TetMesh(nodes, corners, across, Map.of(), Map.of());
        for (int cell = 0; cell < cells.size(); cell++) {
            mesh.orient(cell);
        }
        mesh.pairSides();
        return mesh;
    }

    /** The same mesh with named sets of cells and of sides. */
    public TetMesh withGroups(Map<String, int[]> namedCells, Map<String, int[]> namedSides) {
        return new TetMesh(nodes, corners, across, namedCells, namedSides);
    }

    /** The three corners of a cell that make the face opposite another, anticlockwise from outside. */
    public static int[] faceCorners(int opposite) {
        return FACES[opposite].clone();
    }

    public List<Vec3> nodes() {
        return nodes;
    }

    public Vec3 node(int index) {
        return nodes.get(index);
    }

    public int cellCount() {
        return corners.length / 4;
    }

    /** The node at one of a cell's corners. */
    public int corner(int cell, int corner) {
        return corners[4 * cell + corner];
    }

    /** A copy of a cell's nodes. */
    public int[] cell(int cell) {
        return Arrays.copyOfRange(corners, 4 * cell, 4 * cell + 4);
    }

    public Vec3[] cornerPoints(int cell) {
        return points(cell(cell));
    }

    public Vec3 centre(int cell) {
        return Vec3.mean(cornerPoints(cell));
    }

    public double volume(int cell) {
        return areaVector(4 * cell).dot(node(corner(cell, 1)).minus(node(corner(cell, 0)))) / 3;
    }

    public double volume() {
        return IntStream.range(0, cellCount()).mapToDouble(this::volume).sum();
    }

    /** The same face as a side of the neighbouring cell, or {@link #OUTSIDE}. */
    public int across(int side) {
        return across[side];
    }

    /** The sides of the boundary. */
    public IntStream boundary() {
        return IntStream.range(0, across.length).filter(side -> across[side] == OUTSIDE);
    }

    /** Anticlockwise from outside its cell. */
    public int[] sideNodes(int side) {
        int[] face = FACES[side % 4];
        return new int[] {corner(side / 4, face[0]), corner(side / 4, face[1]), corner(side / 4, face[2])};
    }

    public Vec3[] sidePoints(int side) {
        return points(sideNodes(side));
    }

    /** A side's normal out of its cell, as long as the side's area. */
    public Vec3 areaVector(int side) {
        Vec3[] p = sidePoints(side);
        return p[1].minus(p[0]).cross(p[2].minus(p[0])).times(0.5);
    }

    /** Sets of cells, by name. */
    public Map<String, int[]> volumes() {
        return volumes;
    }

    /** Sets of sides, by name. */
    public Map<String, int[]> surfaces() {
        return surfaces;
    }

    public Box bounds() {
        return Box.around(nodes);
    }

    private Vec3[] points(int[] indices) {
        Vec3[] points = new Vec3[indices.length];
        Arrays.setAll(points, k -> node(indices[k]));
        return points;
    }

    private void orient(int cell) {
        double volume = volume(cell);
        if (!(Math.abs(volume)
                > 1e-13 * Math.pow(Box.around(List.of(cornerPoints(cell))).diagonal(), 3))) {
            throw new FaultyMeshException("the tetrahedron at " + Numbers.format(centre(cell)) + " is flat");
        }
        if (volume < 0) {
            int first = corners[4 * cell];
            corners[4 * cell] = corners[4 * cell + 1];
            corners[4 * cell + 1] = first;
        }
    }

    private void pairSides() {
        Arrays.fill(across, OUTSIDE);
        Map<Skin.Face, Integer> seen = new HashMap<>();
        for (int side = 0; side < across.length; side++) {
            Integer other = seen.putIfAbsent(Skin.Face.of(sideNodes(side)), side);
            if (other == null) {
                continue;
            }
            if (across[other] != OUTSIDE || areaVector(side).dot(areaVector(other)) > 0) {
                throw new FaultyMeshException("tetrahedra overlap at " + Numbers.format(Vec3.mean(sidePoints(side))));
            }
            across[side] = other;
            across[other] = side;
        }
    }
}
