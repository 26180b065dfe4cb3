/** From a model to a mesh, a problem and a result; and the background pool on which the window runs them. */
@NullMarked
package dev.brink.analysis;

import org.jspecify.annotations.NullMarked;
