/** From elements, supports and loads to equations: their residual, and their tangent ready to be solved. */
@NullMarked
package dev.brink.structure.system;

import org.jspecify.annotations.NullMarked;
