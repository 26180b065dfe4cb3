package dev.brink.reliability;

/** A random variable with its name and its first two moments. */
public record Variable(String name, Distribution distribution, double mean, double sd) {}
