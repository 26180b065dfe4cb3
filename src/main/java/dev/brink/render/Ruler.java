package dev.brink.render;

/** Lays a range of values along a line, and marks it with ticks. */
public sealed interface Ruler permits Axis, LogAxis {
    double min();

    double max();

    double[] ticks();

    /** A tick's value, with enough digits to tell it from the next. */
    String label(double tick);

    /** How far along a value lies, from 0 to 1. */
    double fractionOf(double value);
}
