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
     * @param prediction the iteration that led here; without one the tangent is the exact one
     */
    Response respond(Configuration configuration, @Nullable Prediction prediction);
}
