/** Fields of stress and velocity: a polynomial in each triangle, which need not match its neighbours'. */
@NullMarked
package dev.brink.ground.field;

import org.jspecify.annotations.NullMarked;
