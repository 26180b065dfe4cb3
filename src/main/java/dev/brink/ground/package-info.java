/**
 * Limit analysis of ground: two strict bounds on the multiplier at collapse, which close in as the mesh refines
 * itself. {@code LimitAnalysis.run(ground, target, execution, listener)} takes any {@link
 * dev.brink.ground.Discretisation}, reports each {@link dev.brink.ground.Cycle} and returns a {@link
 * dev.brink.ground.Conclusion}. See docs/theory/limit-analysis.md.
 */
@NullMarked
package dev.brink.ground;

import org.jspecify.annotations.NullMarked;
