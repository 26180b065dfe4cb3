package dev.brink.numeric.sparse;

/**
 * How many eigenvalues are positive, negative and zero.
 *
 * <p>Strictly, {@code zero} counts the unknowns left without a usable pivot, and the other two are the inertia of the
 * matrix without those unknowns. For a semidefinite matrix that is the same thing. An indefinite one can lose a pivot
 * without being singular, because pivots are sought only within a supernode.
 */
public record Inertia(int positive, int negative, int zero) {}
