package dev.brink.render;

/**
 * Coloured triangles. The modelled part comes first, then each mirror image with the same numbering.
 *
 * @param points x, y and z of each node in turn
 * @param triangles the three points of each triangle in turn
 * @param cells the mesh cell of each triangle
 * @param normals a unit vector, of either sense, for each entry of {@code triangles}
 * @param tones for each entry of {@code triangles}, a place in the palette; it is interpolated, then rounded down
 */
public record Surface(double[] points, int[] triangles, int[] cells, float[] normals, float[] tones, int[] palette) {}
