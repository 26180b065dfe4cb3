/** From a model of shells to a structure, and from the structure's states to frames and outputs. */
@NullMarked
package dev.brink.analysis.shell;

import org.jspecify.annotations.NullMarked;
