/** Every format that a result can leave in, the same for the window and the command line. */
@NullMarked
package dev.brink.export;

import org.jspecify.annotations.NullMarked;
