/** Vectors, rotations, iterative solvers, threads, progress and cancelling. Knows nothing of mechanics. */
@NullMarked
package dev.brink.numeric;

import org.jspecify.annotations.NullMarked;
