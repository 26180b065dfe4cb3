/**
 * Pictures of results, with no display. A {@link dev.brink.render.SceneryBuilder} describes what is to be seen, a
 * {@link dev.brink.render.Projection} says from where, and the rasteriser and the picker work from those two alone.
 */
@NullMarked
package dev.brink.render;

import org.jspecify.annotations.NullMarked;
