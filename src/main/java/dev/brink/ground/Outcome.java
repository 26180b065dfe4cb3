package dev.brink.ground;

/** Why a limit analysis ended. */
public enum Outcome {
    /** The bounds are within the target gap. */
    BOUNDED,

    /** Proven by a mechanism: the ground collapses with the multiplied loads taken off. There is no number. */
    FAILS_UNDER_FIXED_LOADS,

    /** Proven by stresses: the ground stands from a multiplier of zero on, however far it goes. There is no number. */
    NEVER_COLLAPSES,

    /** Both bounds are zero to within rounding, as for a load on weightless sand. There is no number. */
    COLLAPSES_AT_ZERO,

    /** The next mesh would have too many elements. The bracket holds, but is wider than asked or open on a side. */
    ELEMENT_LIMIT,

    /** As above, after the last cycle allowed. */
    CYCLE_LIMIT,

    /** As above, because the next mesh would not fit in memory. */
    MEMORY_LIMIT,

    /** As above, because further cycles gave no better field that the checker would pass. */
    STALLED,

    /** As above, because it was asked to stop. */
    CANCELLED;

    /** Whether the question is answered, by numbers or in words. */
    public boolean isConclusive() {
        return this == BOUNDED
                || this == FAILS_UNDER_FIXED_LOADS
                || this == NEVER_COLLAPSES
                || this == COLLAPSES_AT_ZERO;
    }
}
