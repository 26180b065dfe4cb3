/** Meshes of tetrahedra: a block with fans at its footings' edges, an extruded section, and conforming bisection. */
@NullMarked
package dev.brink.mesh.solid;

import org.jspecify.annotations.NullMarked;
