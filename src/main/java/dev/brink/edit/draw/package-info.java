/** A model's geometry as things to point at, and the edits that draw, cut and move it. */
@NullMarked
package dev.brink.edit.draw;

import org.jspecify.annotations.NullMarked;
