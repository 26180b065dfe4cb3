package dev.brink.structure.system;

/** Nodes that move as one rigid body with a leading node. No node follows two leaders, or is held. */
public record RigidTie(int leader, int[] followers) {}
