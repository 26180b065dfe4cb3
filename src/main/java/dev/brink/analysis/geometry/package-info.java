/** Turns a model's patches and points into a mesh that carries their names. */
@NullMarked
package dev.brink.analysis.geometry;

import org.jspecify.annotations.NullMarked;
