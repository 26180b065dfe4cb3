/** The dense arithmetic inside a sparse factorisation, on flat arrays. */
@NullMarked
package dev.brink.numeric.dense;

import org.jspecify.annotations.NullMarked;
