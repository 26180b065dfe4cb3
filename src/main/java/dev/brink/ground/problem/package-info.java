/**
 * What a limit analysis in plane strain is asked. The ground lies in the xy plane with y up, and forces are for a unit
 * of thickness. Regions and lines are named groups of the mesh, so that a problem outlives refinement.
 */
@NullMarked
package dev.brink.ground.problem;

import org.jspecify.annotations.NullMarked;
