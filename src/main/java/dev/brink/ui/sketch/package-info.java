/** The modeller: the drawing, its tools and its advice. The edits themselves are in {@code dev.brink.edit}. */
@NullMarked
package dev.brink.ui.sketch;

import org.jspecify.annotations.NullMarked;
