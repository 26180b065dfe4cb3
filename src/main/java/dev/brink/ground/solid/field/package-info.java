/** Stresses and velocities as polynomials in Bernstein's form on each tetrahedron. */
@NullMarked
package dev.brink.ground.solid.field;

import org.jspecify.annotations.NullMarked;
