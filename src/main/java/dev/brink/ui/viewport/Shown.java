package dev.brink.ui.viewport;

import dev.brink.render.Projection;
import dev.brink.render.Scenery;

/** What is on the screen, which may be a moment behind what was asked for. Picking and the overlay go by this. */
record Shown(Scenery scenery, Projection view) {}
