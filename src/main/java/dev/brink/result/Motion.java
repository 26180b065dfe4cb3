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

    /** The share of a period in which a shape moves. It then rests, so that the jump back is not taken for motion. */
    private static final double SLIDING = 0.8;

    public boolean hasSize() {
        return this == SMALL || this == LARGE;
    }

    /** The share of the displacements to draw, some way into an animation. Only a mode, having no sign, swings back. */
    public double phase(double periods) {
        return this == MODE ? Math.cos(2 * Math.PI * periods) : Math.min(1, periods % 1 / SLIDING);
    }
}
