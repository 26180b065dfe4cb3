package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * What lies under a point of the picture. It reports the nearest corner of the cell there, never a value in between.
 *
 * @param point the place on the surface as it is drawn
 * @param corner the place where the node is drawn
 * @param image whether what is drawn there is a mirror image of the node
 * @param value the contoured field at that corner of the cell
 */
public record Probe(Vec3 point, Vec3 corner, int cell, int node, boolean image, OptionalDouble value) {
    /** Which of its cell's corners the node is. */
    public int cornerIn(Mesh mesh) {
        return Arrays.stream(mesh.cell(cell)).boxed().toList().indexOf(node);
    }
}
