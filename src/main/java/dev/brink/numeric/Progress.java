package dev.brink.numeric;

/**
 * How far a computation has come.
 *
 * @param fraction from 0 to 1, or NaN when that cannot be told
 */
public record Progress(String text, double fraction) {}
