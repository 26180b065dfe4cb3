/** The lists of the formats that Brink reads and writes. A new format is registered here. */
@NullMarked
package dev.brink.io.convert;

import org.jspecify.annotations.NullMarked;
