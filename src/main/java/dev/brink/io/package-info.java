/** Model files in and out, the built-in examples, and edits of a model by the paths of its keys. */
@NullMarked
package dev.brink.io;

import org.jspecify.annotations.NullMarked;
