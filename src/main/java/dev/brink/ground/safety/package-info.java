/** The factor of safety by strength reduction, for any {@link dev.brink.ground.Discretisation}. */
@NullMarked
package dev.brink.ground.safety;

import org.jspecify.annotations.NullMarked;
