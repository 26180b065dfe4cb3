/** The lowest eigenvalues of a pair of large sparse symmetric matrices. */
@NullMarked
package dev.brink.numeric.eigen;

import org.jspecify.annotations.NullMarked;
