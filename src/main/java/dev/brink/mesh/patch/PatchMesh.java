package dev.brink.mesh.patch;

import dev.brink.mesh.Group;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.Map;

/**
 * A mesh of patches, and what became of each.
 *
 * @param cells the nodes of each cell, anticlockwise about its patch's normal
 * @param cellAxes for each cell, a unit vector in its plane: along u, or on a polygon along its first edge
 * @param patches by name
 * @param points the node at each named point
 * @param warnings what is probably not as it was meant
 */
public record PatchMesh(
        List<Vec3> nodes,
        List<int[]> cells,
        List<Vec3> cellAxes,
        Map<String, Parts> patches,
        Map<String, Group> points,
        List<String> warnings) {

    /**
     * The parts of one patch.
     *
     * @param boundary its edges, without its poles and without any seam along which it meets itself
     * @param edges its edges, and then the rims of its holes. What a hole has cut away is empty.
     */
    public record Parts(Group face, Group boundary, List<Group> edges, List<Group> corners) {}
}
