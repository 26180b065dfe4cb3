/** Where to refine: an indicator gives each cell a number, and a marking rule picks cells by it. */
@NullMarked
package dev.brink.ground.adapt;

import org.jspecify.annotations.NullMarked;
