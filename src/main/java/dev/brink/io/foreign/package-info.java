/** What every reader of another program's files is built from, and the readers of plain meshes. */
@NullMarked
package dev.brink.io.foreign;

import org.jspecify.annotations.NullMarked;
