package dev.brink.ground.bound;

import dev.brink.ground.field.Bernstein;

/** The degree of the stresses in a triangle. They may jump across every edge. */
public enum StressElement {
    LINEAR(1),
    QUADRATIC(2),
    CUBIC(3);

    private final int degree;

    StressElement(int degree) {
        this.degree = degree;
    }

    public int degree() {
        return degree;
    }

    Bernstein basis() {
        return Bernstein.ofDegree(degree);
    }
}
