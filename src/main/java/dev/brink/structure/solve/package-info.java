/** Solves a structure's equations: once for small displacements, or step by step along the equilibrium path. */
@NullMarked
package dev.brink.structure.solve;

import org.jspecify.annotations.NullMarked;
