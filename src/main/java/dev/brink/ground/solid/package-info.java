/**
 * Ground in three dimensions: {@link dev.brink.ground.solid.SolidGround} puts both bounds on tetrahedra before the
 * adaptive loop. See docs/theory/solid-ground.md.
 */
@NullMarked
package dev.brink.ground.solid;

import org.jspecify.annotations.NullMarked;
