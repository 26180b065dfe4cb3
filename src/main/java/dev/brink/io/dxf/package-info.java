/** Cross-sections that are drawn in DXF, as regions, holes and lines of ground. */
@NullMarked
package dev.brink.io.dxf;

import org.jspecify.annotations.NullMarked;
