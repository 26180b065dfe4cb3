/** Strength criteria in space. Tension is positive. */
@NullMarked
package dev.brink.ground.solid.strength;

import org.jspecify.annotations.NullMarked;
