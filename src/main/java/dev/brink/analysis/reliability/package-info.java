/** Turns a model's random parameters and limit states into functions of numbers, and the findings into a result. */
@NullMarked
package dev.brink.analysis.reliability;

import org.jspecify.annotations.NullMarked;
