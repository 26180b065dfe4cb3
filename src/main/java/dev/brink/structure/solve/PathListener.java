package dev.brink.structure.solve;

import dev.brink.numeric.Progress;

/** Hears a path as it is followed. */
public interface PathListener {
    /** What is special about a state. */
    enum Landmark {
        NONE,
        LIMIT_POINT,
        BIFURCATION
    }

    /**
     * The states after the start, in their order along the path.
     *
     * @param stable whether the symmetric part of the tangent is positive definite on the way into it
     */
    void reached(State state, Landmark landmark, boolean stable);

    /** Called after each iteration. Its fraction is that of the way to the goal, at the furthest so far. */
    default void iterated(int step, Progress iteration) {}
}
