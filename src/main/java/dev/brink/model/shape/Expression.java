package dev.brink.model.shape;

/** A number as typed: a literal, a literal with a unit, or a formula of parameters. */
public record Expression(String text) {}
