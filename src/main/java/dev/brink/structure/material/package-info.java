/** Materials, as pure functions from a strain and an old state to a stress, a tangent and a new state. */
@NullMarked
package dev.brink.structure.material;

import org.jspecify.annotations.NullMarked;
