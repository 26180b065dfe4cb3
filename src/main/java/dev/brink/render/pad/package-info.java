/** Flat drawing with lines, fills and words, written once for the window, for SVG and for pictures. */
@NullMarked
package dev.brink.render.pad;

import org.jspecify.annotations.NullMarked;
