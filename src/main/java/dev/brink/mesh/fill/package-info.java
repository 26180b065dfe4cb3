/**
 * Fills a region of the xy plane with unstructured triangles or quadrilaterals, between nodes that are given and that
 * it may not add to, because other patches share them.
 */
@NullMarked
package dev.brink.mesh.fill;

import org.jspecify.annotations.NullMarked;
