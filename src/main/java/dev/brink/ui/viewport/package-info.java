/**
 * The interactive view of a model or a result. Sceneries are built off the FX thread and drawn by one of two back ends;
 * the camera, the picking and everything drawn on top are shared between them.
 */
@NullMarked
package dev.brink.ui.viewport;

import org.jspecify.annotations.NullMarked;
