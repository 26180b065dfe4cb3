package dev.brink.structure.element;

/**
 * A Newton iteration: where it started, and the nodal vector by which it moved.
 *
 * <p>A straight move along a tangent stretches a thin shell that should only have turned. Elements therefore
 * linearise their material about the strains that the move predicts, not about those that it caused. This
 * is Newton's method on a mixed form: the solution is the same, and far longer steps converge.
 */
public record Prediction(Configuration from, double[] increment) {}
