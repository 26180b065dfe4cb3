/** A chart of a run's history, drawn on a canvas so that it keeps up with a solver. */
@NullMarked
package dev.brink.ui.plot;

import org.jspecify.annotations.NullMarked;
