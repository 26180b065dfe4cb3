/** Checks fields on tetrahedra against the two theorems. It uses nothing of the formulations or of the optimiser. */
@NullMarked
package dev.brink.ground.solid.check;

import org.jspecify.annotations.NullMarked;
