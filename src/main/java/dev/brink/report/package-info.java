/** The calculation report: one HTML page that holds all it needs, prints well, and is made with no display. */
@NullMarked
package dev.brink.report;

import org.jspecify.annotations.NullMarked;
