/**
 * Meshes patches of surface with cells that conform wherever the patches meet.
 *
 * <p>A patch is one or more {@link Block}s, each the image of a unit square. {@link Imprint} cuts the blocks along
 * lines of constant u and v until they meet only side to side. {@link Layout} finds the tiles between the cuts and the
 * sides that they share, {@link Division} puts nodes on the sides, and {@link Paving} fills the tiles. A polygon
 * that is no set of blocks is a {@link FreeFace}: its border takes part as blocks with no width, and {@link FreePaving}
 * fills it last.
 */
@NullMarked
package dev.brink.mesh.patch;

import org.jspecify.annotations.NullMarked;
