/** Ground in plane strain as the adaptive loop sees it, and the refinement of triangles that round ground shares. */
@NullMarked
package dev.brink.ground.plane;

import org.jspecify.annotations.NullMarked;
