/**
 * Unstructured triangles for polygonal regions of the xy plane. A {@link dev.brink.mesh.plane.Domain} is cut into
 * segments that meet only at their ends, these get a constrained Delaunay triangulation, and nodes are added until
 * the triangles are well shaped and small enough. A flat face in space is meshed in its own two axes.
 */
@NullMarked
package dev.brink.mesh.plane;

import org.jspecify.annotations.NullMarked;
