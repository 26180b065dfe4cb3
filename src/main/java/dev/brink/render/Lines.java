package dev.brink.render;

/**
 * Hairlines of one colour.
 *
 * @param ends the two points of each line in turn
 * @param lift how many pixels they are brought towards the eye, to stay clear of the surface that they lie on
 */
public record Lines(double[] points, int[] ends, int argb, double lift) {}
