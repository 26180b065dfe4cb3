/**
 * Conforming refinement of triangle meshes. {@link dev.brink.mesh.refine.Scheme#start} gives a
 * {@link dev.brink.mesh.refine.Refinement}, and each of those gives the next. Nodes keep their numbers, and groups
 * follow the cells and edges that they name.
 */
@NullMarked
package dev.brink.mesh.refine;

import org.jspecify.annotations.NullMarked;
