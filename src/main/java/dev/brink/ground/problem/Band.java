package dev.brink.ground.problem;

import org.jspecify.annotations.Nullable;

/**
 * A layer of no thickness along an edge, in which the ground can slip.
 *
 * @param side the edge as the cell sees it whose pore pressure the layer has, and whose soil unless it is a joint
 */
public record Band(Edge side, @Nullable Joint joint) {}
