/** The panels that show a run: its shape, its curves, its answer and its time line. */
@NullMarked
package dev.brink.ui.results;

import org.jspecify.annotations.NullMarked;
