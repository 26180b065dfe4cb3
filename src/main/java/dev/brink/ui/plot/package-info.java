/** What can be plotted, the controls that choose it, and a canvas that keeps up with a solver. */
@NullMarked
package dev.brink.ui.plot;

import org.jspecify.annotations.NullMarked;
