/** The command line: one class for each command. It needs no display, and every fault ends as a message. */
@NullMarked
package dev.brink.cli;

import org.jspecify.annotations.NullMarked;
