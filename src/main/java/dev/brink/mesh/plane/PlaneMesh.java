package dev.brink.mesh.plane;

import dev.brink.mesh.Mesh;

/**
 * A mesh of anticlockwise triangles in the xy plane.
 *
 * @param fans the nodes that are the centres of fans; never changed
 */
public record PlaneMesh(Mesh mesh, int[] fans) {}
