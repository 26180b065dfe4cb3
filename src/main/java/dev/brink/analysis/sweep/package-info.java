/** Any analysis over a grid of one or two parameters, as a design chart and a table. */
@NullMarked
package dev.brink.analysis.sweep;

import org.jspecify.annotations.NullMarked;
