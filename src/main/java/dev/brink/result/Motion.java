package dev.brink.result;

/** What a run's displacements mean, which decides the scale that they are drawn at. */
public enum Motion {
    /** Too small to see, so they are magnified. */
    SMALL,
    /** Meant to be seen at true scale. */
    LARGE,
    /** The velocities of a collapse mechanism. Only their shape has a meaning. */
    MECHANISM,
    /** Buckling modes, which have neither a size nor a sign. */
    MODE;

    public boolean hasSize() {
        return this == SMALL || this == LARGE;
    }
}
