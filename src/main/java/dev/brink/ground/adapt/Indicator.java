package dev.brink.ground.adapt;

/** What says that a cell should be split. */
public enum Indicator {
    /** The cell's share of the gap between the bounds (Ciria, Peraire and Bonet). */
    GAP,

    /** The plastic flow of the mechanism. */
    DISSIPATION,

    /** The plastic flow that the multipliers of the static problem's yield conditions describe. */
    DUAL,

    /** The area that is at yield. */
    SLACKNESS,

    /** The jumps of the mechanism's velocity and strain rate across the cell's edges. */
    JUMP,

    /** The difference between the mechanism's strain rate and one recovered from the patches around the nodes. */
    RECOVERY
}
