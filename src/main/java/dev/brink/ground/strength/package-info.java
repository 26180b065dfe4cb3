/**
 * Strength criteria. Tension is positive. A new one implements {@link dev.brink.ground.strength.Criterion}, and both
 * bounds, their slip lines and the checker follow from it.
 */
@NullMarked
package dev.brink.ground.strength;

import org.jspecify.annotations.NullMarked;
