/** The static and the kinematic theorem on one mesh: each posed as a conic problem, solved and checked. */
@NullMarked
package dev.brink.ground.bound;

import org.jspecify.annotations.NullMarked;
