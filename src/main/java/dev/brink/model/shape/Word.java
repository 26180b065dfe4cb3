package dev.brink.model.shape;

/** One of a field's listed words, or the name of a parameter that chooses among them. */
public record Word(String text) {}
