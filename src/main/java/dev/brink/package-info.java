/** Brink shows how far a structure or the ground is from failure, and how sure that is. */
@NullMarked
package dev.brink;

import org.jspecify.annotations.NullMarked;
