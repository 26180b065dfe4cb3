/**
 * The result file: a run with its model, written as the frames come and read back on demand. Every release must open
 * the files of those before it. The format is set out in docs/result-file.md.
 */
@NullMarked
package dev.brink.io.saved;

import org.jspecify.annotations.NullMarked;
