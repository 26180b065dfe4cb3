package dev.brink.ground.problem;

/** Which end of the range of safe multipliers is sought. */
public enum Sense {
    /** The largest: the loads drive the collapse. */
    MAXIMISE,

    /** The smallest: the loads hold the ground up, as a wall does against active thrust. */
    MINIMISE;

    /** +1 where a larger multiplier is nearer to collapse, and −1 where a smaller one is. */
    public int sign() {
        return this == MAXIMISE ? 1 : -1;
    }
}
