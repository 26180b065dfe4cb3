/** Kernels on the incubating Vector API. Compiled apart and loaded by name, so that Brink also runs without it. */
@NullMarked
package dev.brink.numeric.simd;

import org.jspecify.annotations.NullMarked;
