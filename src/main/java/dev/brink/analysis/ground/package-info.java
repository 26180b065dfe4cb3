/**
 * From a model of ground to its result: the mesh, the problem on it, and a frame for each cycle of the limit analysis.
 * The solver knows each of the model's items by its path, such as {@code supports.base}.
 */
@NullMarked
package dev.brink.analysis.ground;

import org.jspecify.annotations.NullMarked;
