package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Field;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Turns a mesh into coloured triangles. */
final class Surfaces {
    // The palette repeats its end bands, so that the extreme values are safe from round-off and texture filtering.
    private static final int FIRST_BAND = 1;
    private static final int PLAIN = Contours.BANDS + 2;
    private static final int SELECTED = PLAIN + 1;

    private Surfaces() {}

    /** Cells in {@code selected} are tinted only where there are no contours, whose colours must stay true. */
    static Surface of(
            Mesh mesh, double[] points, @Nullable Contours contours, BitSet selected, Ink ink, boolean section) {
        int copies = mesh.nodeCount() == 0 ? 0 : points.length / (3 * mesh.nodeCount());
        int count = copies * (mesh.firstCorner(mesh.cellCount()) - 2 * mesh.cellCount());
        int[] triangles = new int[3 * count];
        int[] cells = new int[count];
        float[] normals = new float[9 * count];
        float[] tones = new float[3 * count];
        int next = 0;
        for (int copy = 0; copy < copies; copy++) {
            int first = copy * mesh.nodeCount();
            // A section is not shaded, and its meshes are the largest.
            Vec3[] cellNormals = section ? new Vec3[0] : cellNormals(mesh, points, first);
            Vec3[] nodeNormals = section ? cellNormals : nodeNormals(mesh, cellNormals);
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                for (int fan = 1; fan < mesh.cornerCount(cell) - 1; fan++) {
                    cells[next / 3] = cell;
                    for (int corner : new int[] {0, fan, fan + 1}) {
                        int node = mesh.corner(cell, corner);
                        Vec3 normal = section ? Vec3.Z : cornerNormal(cellNormals[cell], nodeNormals[node]);
                        for (int axis = 0; axis < 3; axis++) {
                            normals[3 * next + axis] = (float) normal.get(axis);
                        }
                        tones[next] = copy > 0
                                ? tones[next - tones.length / copies]
                                : contours == null
                                        ? (selected.get(cell) ? SELECTED : PLAIN) + 0.5f
                                        : tone(contours, mesh, cell, corner);
                        triangles[next++] = first + node;
                    }
                }
            }
        }
        return new Surface(points, triangles, cells, normals, tones, palette(contours, ink));
    }

    /** A cell with a value missing at any corner is plain all over. */
    private static float tone(Contours contours, Mesh mesh, int cell, int corner) {
        Field field = contours.field();
        for (int other = 0; other < mesh.cornerCount(cell); other++) {
            if (!Double.isFinite(contours.values()[field.index(mesh, cell, other)])) {
                return PLAIN + 0.5f;
            }
        }
        double value = contours.values()[field.index(mesh, cell, corner)];
        return (float) (FIRST_BAND + Contours.BANDS * contours.fractionOf(value));
    }

    private static int[] palette(@Nullable Contours contours, Ink ink) {
        int[] palette = new int[SELECTED + 1];
        Arrays.setAll(palette, i -> contours == null || i >= PLAIN ? ink.surface() : contours.colour(i - FIRST_BAND));
        palette[SELECTED] = ink.selectedSurface();
        return palette;
    }

    private static Vec3[] cellNormals(Mesh mesh, double[] points, int first) {
        Vec3[] normals = new Vec3[mesh.cellCount()];
        Arrays.setAll(normals, cell -> {
            IntFunction<Vec3> at = corner -> Vec3.at(points, 3 * (first + mesh.corner(cell, corner)));
            Vec3 across = at.apply(mesh.cornerCount(cell) - 1).minus(at.apply(1));
            Vec3 normal = at.apply(2).minus(at.apply(0)).cross(across).unit();
            return normal.isFinite() ? normal : Vec3.Z;
        });
        return normals;
    }

    private static Vec3[] nodeNormals(Mesh mesh, Vec3[] cellNormals) {
        Vec3[] sums = new Vec3[mesh.nodeCount()];
        Arrays.fill(sums, Vec3.ZERO);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner < mesh.cornerCount(cell); corner++) {
                int node = mesh.corner(cell, corner);
                sums[node] = sums[node].plus(facing(cellNormals[cell], sums[node]));
            }
        }
        return sums;
    }

    /** Shading is smooth across a node unless the surface folds there. */
    private static Vec3 cornerNormal(Vec3 ofCell, Vec3 sumAtNode) {
        Vec3 smooth = facing(sumAtNode.unit(), ofCell);
        return smooth.dot(ofCell) > Math.sqrt((1 + Edges.FOLD) / 2) ? smooth : ofCell;
    }

    private static Vec3 facing(Vec3 normal, Vec3 side) {
        return normal.dot(side) < 0 ? normal.times(-1) : normal;
    }
}
