/** The manual, read in a window of its own. Its pages are the README and {@code docs/}, which the jar holds. */
@NullMarked
package dev.brink.ui.help;

import org.jspecify.annotations.NullMarked;
