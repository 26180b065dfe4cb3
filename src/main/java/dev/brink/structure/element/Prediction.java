package dev.brink.structure.element;

/**
 * A Newton iteration: where it started, and the nodal vector by which it moved.
 *
 * <p>A straight move along a tangent stretches a thin shell that should only have turned. Elements therefore take
 * their geometric stiffness from the strains that the linearised move predicts, not from those that it caused. This
 * is Newton's method on a mixed form: the solution is the same, and far longer steps converge.
 */
public record Prediction(Configuration from, double[] increment) {}
