package dev.brink.mesh.patch;

/** The nodes that a block asks for in one direction. */
interface Spacing {
    /** Keeps round-off, and with it the choice of units, from deciding a count. */
    double SLACK = 1e-3;

    /** The number of elements between two of the block's parameters. It may be too large for an int. */
    double count(double start, double end);

    /** The parameters of the nodes of {@code count} elements, as fractions of the way from start to end. */
    double[] fractions(double start, double end, int count);

    /** How far from even it is: the logarithm of the longest element over the shortest. */
    double unevenness();
}
