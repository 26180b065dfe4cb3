/** Orders of elimination that keep a factor sparse. Sees only graphs, never values. */
@NullMarked
package dev.brink.numeric.sparse.ordering;

import org.jspecify.annotations.NullMarked;
