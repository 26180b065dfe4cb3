/** The two theorems on tetrahedra, each as a conic problem in stresses. */
@NullMarked
package dev.brink.ground.solid.bound;

import org.jspecify.annotations.NullMarked;
