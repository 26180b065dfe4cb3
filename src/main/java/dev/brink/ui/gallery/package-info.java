/** The first page: the examples, recent files, and a way to begin. */
@NullMarked
package dev.brink.ui.gallery;

import org.jspecify.annotations.NullMarked;
