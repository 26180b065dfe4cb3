/** Physical dimensions, and the units that a value may be typed in. */
@NullMarked
package dev.brink.model.units;

import org.jspecify.annotations.NullMarked;
