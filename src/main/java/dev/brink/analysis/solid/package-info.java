/** A model of ground in three dimensions: its first mesh, the problem on it, and its cycles as frames. */
@NullMarked
package dev.brink.analysis.solid;

import org.jspecify.annotations.NullMarked;
