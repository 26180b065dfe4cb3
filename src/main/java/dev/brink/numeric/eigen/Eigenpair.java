package dev.brink.numeric.eigen;

/** An eigenvalue with its vector, which is never changed. */
public record Eigenpair(double value, double[] vector) {}
