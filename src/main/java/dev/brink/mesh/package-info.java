/** Meshes: their topology, their named parts, and how they are made. */
@NullMarked
package dev.brink.mesh;

import org.jspecify.annotations.NullMarked;
