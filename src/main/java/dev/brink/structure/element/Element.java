package dev.brink.structure.element;

import org.jspecify.annotations.Nullable;

/** A piece of a structure. It is immutable, so any thread may ask it. */
public interface Element {
    /** Its nodes; never changed. */
    int[] nodes();

    /** The forces and moments that hold it in a configuration, six for each of its nodes. */
    double[] force(Configuration configuration);

    /**
     * Its force and its tangent stiffness.
     *
     * @param prediction the iteration that led here; without one, the force and the tangent are the exact ones
     */
    Response respond(Configuration configuration, @Nullable Prediction prediction);

    /**
     * What the stresses that come with a rate of motion add to its force and to its stiffness. The second is the
     * geometric stiffness of linear buckling.
     */
    Response stressRate(Configuration configuration, double[] rate);

    /** Whether it acts only along lines between its nodes, as fabric does: it may go slack, and holds no rotation. */
    default boolean isTensile() {
        return false;
    }

    /** Whether its force depends on the way by which it came. */
    default boolean remembers() {
        return false;
    }

    /** The element as it is left by a converged step to a configuration. */
    default Element committed(Configuration configuration) {
        return this;
    }
}
