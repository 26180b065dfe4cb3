/**
 * The probability that a function of random variables is negative. Every method works in standard normal space, and
 * sees only numbers. A negative margin is failure.
 */
@NullMarked
package dev.brink.reliability;

import org.jspecify.annotations.NullMarked;
