/**
 * A primal-dual interior-point optimiser for large sparse problems with many small cones. Build a {@link
 * dev.brink.optimize.ConicProblem} and give it to {@link dev.brink.optimize.InteriorPoint}. The method and its symbols
 * are in docs/theory/optimiser.md.
 */
@NullMarked
package dev.brink.optimize;

import org.jspecify.annotations.NullMarked;
