/** Looks inside a frame of solid ground: completes it by symmetry, cuts it open, and gives what shows as a frame. */
@NullMarked
package dev.brink.result.solid;

import org.jspecify.annotations.NullMarked;
