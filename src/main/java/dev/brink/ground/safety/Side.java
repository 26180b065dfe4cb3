package dev.brink.ground.safety;

/** One of the two bounds on the factor of safety. */
enum Side {
    LOWER(-1),
    UPPER(1);

    /** The sign of a step away from the other bound. */
    final int outwards;

    Side(int outwards) {
        this.outwards = outwards;
    }

    Side other() {
        return this == LOWER ? UPPER : LOWER;
    }
}
