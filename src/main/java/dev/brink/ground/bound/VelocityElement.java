package dev.brink.ground.bound;

import dev.brink.ground.field.Bernstein;

/** The degree of the velocities in a triangle, and whether they may jump between triangles of one soil. */
public enum VelocityElement {
    /** Constant strain rates, with slip on every edge. */
    LINEAR_DISCONTINUOUS(1, true),

    /** The simplex strain element of Makrodimopoulos and Martin. */
    QUADRATIC(2, false),

    QUADRATIC_DISCONTINUOUS(2, true),
    CUBIC(3, false),
    CUBIC_DISCONTINUOUS(3, true);

    private final int degree;
    private final boolean slips;

    VelocityElement(int degree, boolean slips) {
        this.degree = degree;
        this.slips = slips;
    }

    public int degree() {
        return degree;
    }

    Bernstein basis() {
        return Bernstein.ofDegree(degree);
    }

    public boolean slips() {
        return slips;
    }
}
