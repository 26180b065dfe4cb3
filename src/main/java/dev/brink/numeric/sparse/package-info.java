/** Sparse symmetric matrices and their LDLᵀ factorisation, the kernel under every solver. */
@NullMarked
package dev.brink.numeric.sparse;

import org.jspecify.annotations.NullMarked;
