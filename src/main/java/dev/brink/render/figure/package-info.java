/** A scenery with its legend and caption, as the window shows it and as it is exported. */
@NullMarked
package dev.brink.render.figure;

import org.jspecify.annotations.NullMarked;
